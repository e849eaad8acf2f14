import { permit } from '../access';
import type { Books, Situation } from '../books';
import type { Fact } from '../events';
import type { Money } from '../money';
import { applyPatch, type Patch, type Seal } from '../reference/patch';
import type { Category1099 } from '../reference/records';
import { illegal, invalid, notFound, present, Refusal } from '../refusal';
import { type IdentityCorrection, identityOf } from './tally';

/** A year moves with the books unless it is frozen. Once it has been filed, what moves is a correction. */
export interface TaxYear {
  readonly frozen: boolean;
  /** How many times it has been marked as filed. */
  readonly filings: number;
}

export const UNTOUCHED_YEAR: TaxYear = { frozen: false, filings: 0 };

export type Adjustment = { readonly reason: string } & (
  | { readonly id: string; readonly line: number; readonly category: Category1099 }
  | { readonly vendor: string; readonly amount: Money; readonly category: Category1099 }
  | { readonly vendor: string; readonly correction: Patch<IdentityCorrection> }
);

function requireFrozen(books: Books, year: number, frozen: boolean): void {
  if (books.taxYear(year).frozen === frozen) return;
  throw illegal(
    frozen
      ? `The 1099s of ${year} are not frozen. Freeze them first.`
      : `The 1099s of ${year} are frozen. Reopen them first.`,
  );
}

function admitAdjustment({ books, user }: Situation, adjustment: Adjustment): void {
  if ('amount' in adjustment && adjustment.category === 'none')
    throw invalid('category', 'cannot be none for an amount paid elsewhere');
  permit(user, 'work on the 1099s');
  if ('vendor' in adjustment && !books.reference('VEND', adjustment))
    throw notFound(`There is no vendor ${adjustment.vendor}.`);
}

/** An adjustment changes what is reported, and never the accounts. */
export function adjust(situation: Situation, year: number, adjustment: Adjustment, seal: Seal): Fact {
  admitAdjustment(situation, adjustment);
  const { books } = situation;
  const { reason } = adjustment;
  if ('id' in adjustment) {
    const { id, line, category } = adjustment;
    if (!books.isPaidIn(year, id, line))
      throw notFound(`Line ${line} of ${id} does not stand paid in ${year}. T99L lists those that do.`);
    requireFrozen(books, year, false);
    return { type: 'PaidLineRecoded', data: { year, id, line, category, reason } };
  }
  requireFrozen(books, year, false);
  const { vendor } = adjustment;
  if ('amount' in adjustment) {
    return {
      type: 'OutsidePaymentAdded',
      data: { year, vendor, amount: adjustment.amount, category: adjustment.category, reason },
    };
  }
  const earlier = books.identityCorrection(year, vendor);
  const { address } = identityOf(present(books.reference('VEND', { vendor }), vendor), earlier);
  // Part of an address is merged into the one that stands, as it would be in VEND.
  const base = { ...earlier, ...(adjustment.correction.address && { address }) };
  return {
    type: 'RecipientCorrected',
    data: { year, vendor, correction: applyPatch(base, adjustment.correction, seal), reason },
  };
}

export function freezeYear({ books, user }: Situation, year: number): Fact {
  permit(user, 'work on the 1099s');
  if (books.taxYear(year).frozen) throw illegal(`The 1099s of ${year} are already frozen.`);
  return { type: 'TaxYearFrozen', data: { year } };
}

export function reopenYear({ books, user }: Situation, year: number, reason: string): Fact {
  permit(user, 'work on the 1099s');
  requireFrozen(books, year, true);
  return { type: 'TaxYearReopened', data: { year, reason } };
}

export const unfileable = (year: number): Refusal =>
  illegal(
    `BOXT lacks boxes and thresholds for ${year}, so nothing can be filed. An admin can add them; ` +
      'a frozen year takes them up when it is reopened.',
  );

export function markFiled({ books, user }: Situation, year: number): Fact {
  permit(user, 'work on the 1099s');
  requireFrozen(books, year, true);
  if (books.lacksBoxRules(year)) throw unfileable(year);
  return { type: 'TaxYearFiled', data: { year } };
}
