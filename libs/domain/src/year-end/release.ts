import type { Situation } from '../books';
import { isLive, outstanding, usageOf } from '../documents/document';
import type { Fact } from '../events';
import { effectsOf } from '../funds/effects';
import { hasLapsed } from '../funds/expiry';
import { closingPeriod } from '../ledger/closing-map';
import { ledgerLinesOf } from '../ledger/lines';
import { negate, ZERO } from '../money';

const COMMITTED = { figure: 'committed', rule: 'commitment' } as const;

/** Releases what a requisition still holds of funds that expire with the year. Its other lines stay as they are. */
export function releaseCommitment({ books, today }: Situation, id: string, fy: number): Fact[] {
  const document = books.document(id);
  if (!isLive(document) || document.header.kind !== 'commitment') return [];
  const held = document.lines.filter((line) => outstanding(line) !== ZERO && hasLapsed(books, line.coding));
  if (held.length === 0) return [];

  const movements = held.map((each) => {
    const { line, coding } = each;
    return { line, coding, amount: negate(outstanding(each)), account: COMMITTED };
  });
  const data = {
    date: today,
    period: closingPeriod(fy),
    header: document.header,
    lines: held.map((line) => ({ ...line, usage: { ...usageOf(line), lapsed: true } })),
    usage: [],
    effects: effectsOf(movements),
    postings: ledgerLinesOf(movements, () => true),
  };
  return [{ type: 'CommitmentReleased', document: id, data }];
}
