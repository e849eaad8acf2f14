import { permitOn, recognise } from '../access';
import type { Situation } from '../books';
import { fault, type Message } from '../checks/messages';
import type { Proposal } from '../documents/proposal';
import type { Fact } from '../events';
import { batchId } from '../ids';
import { abs, minus, plus, spell, type Money } from '../money';
import { knownNet, netOf } from './entry';

export const BATCH_VERBS = ['edit', 'schedule', 'hold', 'approve', 'run', 'delete', 'undelete'] as const;
export type BatchVerb = (typeof BATCH_VERBS)[number];

/** A batch's control figures, worked out apart from its entries. */
export interface Ticket {
  readonly count: number;
  readonly total: Money;
}

/** `count` and `total` are those of its entries on the suspense file, deleted ones aside. */
export interface Batch extends Ticket {
  /** Null once it is spent, which the first acceptance does. */
  readonly ticket: Ticket | null;
}

export function admitTicket({ books, user }: Situation, batch: string): void {
  recognise(books, batch, 'batch');
  permitOn(user, 'enter documents', batch);
}

export function ticketBatch(situation: Situation, batch: string, { count, total }: Ticket): Fact {
  admitTicket(situation, batch);
  return { type: 'BatchTicketed', data: { batch, count, total } };
}

export function* matchesTicket({ books, entry, content, faults }: Proposal): Iterable<Message> {
  if (entry.batch === null) return;
  const id = batchId(entry.id, entry.batch);
  const batch = books.batch(id);
  if (!batch?.ticket) return;
  const { count, ticket } = batch;
  // Its items may price otherwise now than when it was counted.
  const total = plus(batch.total, minus(netOf(content), knownNet(entry)));
  // A missing amount has its own message, and leaves the total unknown.
  const lacksAmount = faults.some(({ code, field }) => code === 'REQUIRED' && field === 'amount');
  if (count === ticket.count && (abs(total) === abs(ticket.total) || lacksAmount)) return;
  const text =
    `Batch ${id} has a count of ${count} and a total of ${spell(total)}; its ticket says ${ticket.count} and ` +
    `${spell(ticket.total)}. Finish or correct the entries, or correct the ticket.`;
  yield fault('BATCH_OUT_OF_BALANCE', text, { field: 'batch' });
}
