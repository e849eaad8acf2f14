import type { Books, Situation } from '../books';
import type { FundKey } from '../coding';
import type { Fact } from '../events';
import type { Fund } from '../reference/records';
import { illegal } from '../refusal';

/** Gives an active annual fund its row in the next year, unless it has one. No money comes with it. */
export function rollFund({ books }: Situation, { bfy, fund }: FundKey): Fact | undefined {
  const row = books.reference('FUND', { bfy, fund });
  if (!row?.active || row.lastYear !== bfy || books.reference('FUND', { bfy: bfy + 1, fund })) return undefined;
  const next = bfy + 1;
  const treasurySymbol = row.treasurySymbol?.replace(/\d{4}\/\d{4}/, `${next}/${next}`) ?? null;
  const after = { ...row, bfy: next, lastYear: next, treasurySymbol };
  return { type: 'ReferenceChanged', data: { table: 'FUND', before: null, after } };
}

/** A close has acted on whether each fund expired, and its reports rest on that. */
export function requireSameExpiry(books: Books, before: Fund, after: Fund): void {
  const closed = books.closedThrough();
  const [was, is] = [before, after].map(({ lastYear }) => Math.min(lastYear ?? Infinity, closed + 1));
  if (was === is || books.ledgerOf(before).length === 0) return;
  throw illegal(
    `Fiscal year ${closed} is closed, so whether fund ${before.fund} of ${before.bfy} had expired by then cannot ` +
      'change. Leave its lastYear, or add another fund.',
  );
}
