import { permit } from '../access';
import { type Books, periodOn, type Situation } from '../books';
import { type Day, yearOf } from '../calendar';
import type { Fact } from '../events';
import { effectsOf } from '../funds/effects';
import { isExpiredIn } from '../funds/expiry';
import { ledgerLinesOf } from '../ledger/lines';
import { orReopen } from '../lifecycle/periods';
import { isPositive, plus, spell } from '../money';
import { isUnchanged } from '../reference/patch';
import type { Vendor } from '../reference/records';
import { illegal, invalid, notFound, present } from '../refusal';
import type { AchOrigin } from './bank-file';
import { type Claim, objectionTo, type Terms } from './claims';
import { type Instalment, instalmentOf } from './instalment';
import { gathered, movementsOf, type Payment } from './payment';

export interface Skip {
  readonly vendor: string;
  readonly reason: string;
}

export interface PaymentRun extends Terms {
  readonly run: string;
  /** Null while it may still pay. */
  readonly skipped: readonly Skip[] | null;
  /** Fixed when its bank file is first fetched, so that the file never changes. */
  readonly origin: AchOrigin | null;
}

/** The names under which runs and payments are counted. A payment's number is also its check's. */
export const RUN_SEQUENCE = 'RUN-';
export const PAYMENT_SEQUENCE = 'PAYMENT';
const BEFORE_FIRST_PAYMENT = 10_000_000;

export function findRun(books: Books, run: string): PaymentRun {
  const found = books.paymentRun(run);
  if (!found) throw notFound(`There is no payment run ${run}. Table PAYR lists them.`);
  return found;
}

export function admitRun({ user, today }: Situation, date: Day): void {
  if (date > today) throw invalid('date', `is after today, ${today}`);
  permit(user, 'pay vouchers');
}

export function requireOpenPeriod(books: Books, date: Day): void {
  const period = periodOn(books, date);
  if (books.isClosed(period))
    throw illegal(
      `${date} is in period ${period}, which is closed. Give another date${orReopen(books, period, 'reopen it')}.`,
    );
}

export function startRun({ books }: Situation, { date, through }: Terms): Fact & { type: 'PaymentRunStarted' } {
  requireOpenPeriod(books, date);
  const run = RUN_SEQUENCE + String(books.lastIssued(RUN_SEQUENCE) + 1).padStart(6, '0');
  return { type: 'PaymentRunStarted', data: { run, date, through } };
}

function objection(books: Books, vendor: Vendor, claim: Claim, terms: Terms): string | undefined {
  const standing = objectionTo(vendor);
  if (standing !== undefined || claim.vouchers.length === 0) return standing;
  if (books.bankChangedBy(vendor.vendor).length > 0)
    return 'Its bank account has changed since it was last paid. A controller must confirm it.';
  return books.isClosed(periodOn(books, terms.date)) ? 'The period was closed while the run was paying.' : undefined;
}

/** A payment goes to the account that it was opened with, so it takes no more once the vendor has another. */
function objectionToAdding({ status, payee }: Payment, bank: Vendor['bank']): string | undefined {
  if (status === 'void') return 'The payment was voided meanwhile.';
  return isUnchanged(payee.bank, bank) ? undefined : 'Its bank account was changed meanwhile.';
}

function including(payment: Payment, part: Instalment): Payment {
  return {
    ...payment,
    gross: plus(payment.gross, part.gross),
    interest: plus(payment.interest, part.interest),
    withheld: plus(payment.withheld, part.withheld),
    outlays: gathered([...payment.outlays, ...part.outlays]),
    interestCharges: gathered([...payment.interestCharges, ...part.interestCharges]),
  };
}

function opened(
  books: Books,
  { run, date }: Pick<PaymentRun, 'run' | 'date'>,
  vendor: Vendor,
  part: Instalment,
  bank: Vendor['bank'],
): Payment {
  const { name, address, ownership } = vendor;
  const { gross, interest, withheld, outlays, interestCharges } = part;
  return {
    payment: String(Math.max(books.lastIssued(PAYMENT_SEQUENCE), BEFORE_FIRST_PAYMENT) + 1),
    run,
    vendor: vendor.vendor,
    date,
    method: bank ? 'ach' : 'check',
    status: 'paid',
    payee: { name, address, bank, ownership },
    gross,
    interest,
    withheld,
    outlays,
    interestCharges,
  };
}

export type VouchersPaid = Fact & { type: 'VouchersPaid' };

/** What comes of the part of a claim that begins at `start`. `soFar` is what this run has already paid the vendor. */
export function payClaim(
  books: Books,
  run: Terms & Pick<PaymentRun, 'run'>,
  claim: Claim,
  { start, soFar }: { start: number; soFar: Payment | undefined },
): { readonly next: number; readonly fact?: VouchersPaid; readonly skip?: Skip } {
  const vendor = present(books.reference('VEND', claim), `vendor ${claim.vendor}`);
  const skipped = (reason: string): { next: number; skip: Skip } => ({
    next: claim.vouchers.length,
    skip: { vendor: claim.vendor, reason: soFar ? `Only some of its vouchers were paid. ${reason}` : reason },
  });
  const bank = claim.byCheck || vendor.byCheck ? null : vendor.bank;
  const reason = (soFar && objectionToAdding(soFar, bank)) ?? objection(books, vendor, claim, run);
  if (reason !== undefined) return skipped(reason);

  const part = instalmentOf(books, run, claim, start, soFar);
  const { next, vouchers } = part;
  if (vouchers.length === 0) return { next };
  if (!soFar && !isPositive(part.gross)) return skipped(`Its vouchers and credit memos net to ${spell(part.gross)}.`);

  const payment = soFar ? including(soFar, part) : opened(books, run, vendor, part, bank);
  const movements = movementsOf(part);
  const period = periodOn(books, run.date);
  const impact = {
    date: run.date,
    period,
    effects: effectsOf(movements),
    postings: ledgerLinesOf(movements, (fund) => isExpiredIn(books, fund, yearOf(period))),
  };
  return { next, fact: { type: 'VouchersPaid', data: { payment, vouchers, ...impact } } };
}
