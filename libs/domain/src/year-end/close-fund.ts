import type { Books, Situation } from '../books';
import { yearOf } from '../calendar';
import type { FundKey } from '../coding';
import type { Fact } from '../events';
import { isExpiredIn } from '../funds/expiry';
import { closingEntries, type ClosingEntry, closingPeriod } from '../ledger/closing-map';
import { ledgerLine, type LedgerLine } from '../ledger/lines';
import { firstOpenPeriod } from '../lifecycle/periods';
import { type Money, negate, plus, ZERO } from '../money';

export interface FundClosing extends FundKey {
  /** Whether it takes no new obligations after this year. */
  readonly expires: boolean;
  readonly entries: readonly ClosingEntry[];
}

/** What has yet to be closed of a fund's year: nothing, once its closing entries are posted. */
export function fundClosing(books: Books, { bfy, fund }: FundKey, fy: number): FundClosing {
  const balances = new Map<string, Money>();
  for (const { account, period, balance } of books.ledgerOf({ bfy, fund })) {
    if (yearOf(period) <= fy) balances.set(account, plus(balances.get(account) ?? ZERO, balance));
  }
  const expires = isExpiredIn(books, { bfy, fund }, fy + 1);
  return { bfy, fund, expires, entries: closingEntries(balances, expires) };
}

const linesOf = (key: FundKey, entries: readonly ClosingEntry[], sign: (amount: Money) => Money): LedgerLine[] =>
  entries.flatMap(({ from, to, amount }, at) => [
    ledgerLine(at + 1, key, from, sign(negate(amount))),
    ledgerLine(at + 1, key, to, sign(amount)),
  ]);

/**
 * Posts a fund's closing entries. The budget tables keep their balances, so what a fund that stays available gives
 * back to 445000 is apportioned and allotted again in the next year.
 */
export function closeFund({ books, today: date }: Situation, key: FundKey, fy: number): Fact[] {
  const { bfy, fund, entries } = fundClosing(books, key, fy);
  if (entries.length === 0) return [];
  const subject = { fy, bfy, fund, date, effects: [] };
  const postings = linesOf(key, entries, (amount) => amount);
  const closed: Fact = { type: 'FundClosed', data: { ...subject, period: closingPeriod(fy), postings } };

  const withdrawn = entries.filter(({ to }) => to === '445000');
  if (withdrawn.length === 0) return [closed];
  const again = { period: firstOpenPeriod(books, `${fy + 1}-P01`), postings: linesOf(key, withdrawn, negate) };
  return [closed, { type: 'FundCarriedForward', data: { ...subject, ...again } }];
}
