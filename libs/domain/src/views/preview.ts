import type { Situation } from '../books';
import type { Message } from '../checks/messages';
import type { Coding } from '../coding';
import { type Balances, type BudgetRow, type Level, LEVEL_FACTS, moved } from '../funds/budget';
import type { LedgerLine } from '../ledger/lines';
import { check } from '../lifecycle/check';
import { isOpen, type Status } from '../lifecycle/entry';
import { findEntry, requireStatus } from '../lifecycle/find-entry';

export interface Preview {
  readonly status: Status;
  readonly messages: readonly Message[];
  readonly budget: readonly { level: Level; key: Partial<Coding>; before: Balances; after: Balances }[];
  readonly postings: readonly LedgerLine[];
}

function balancesOf(row: BudgetRow): Balances {
  const { budgeted, distributed, undistributed, reimbursed, committed, obligated, expended, available } = row;
  return { budgeted, distributed, undistributed, reimbursed, committed, obligated, expended, available };
}

/** What the check would give now, and what running the entry would do. */
export function preview(situation: Situation, id: string): Preview {
  const entry = findEntry(situation.books, { entry: id });
  requireStatus(entry, 'preview', isOpen);
  const { review, budget, posting } = check(situation, entry);
  return {
    status: review.status,
    messages: review.messages,
    budget: budget.map(({ level, coding, before, by }) => ({
      level,
      key: Object.fromEntries(LEVEL_FACTS[level].key.map((field) => [field, coding[field]])),
      before: balancesOf(before),
      after: balancesOf(moved(before, by)),
    })),
    postings: posting?.postings ?? [],
  };
}
