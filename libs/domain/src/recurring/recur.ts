import { recognise } from '../access';
import type { Situation } from '../books';
import { dayIn, type Day, type Month } from '../calendar';
import type { EventOf, Fact } from '../events';
import { check } from '../lifecycle/check';
import { contentOf } from '../lifecycle/content';
import type { Review } from '../lifecycle/entry';
import { evolveEntry } from '../lifecycle/evolve';
import { present } from '../refusal';
import { fallsDue, recurringId, type Recurrence, type RecurringVoucher } from './schedule';

type Creation = Extract<Fact, { type: 'EntryCreated' }>;

/** A month's entry, and what its check gives. It asks no role of `author`, who is an admin and need be no clerk. */
export function monthlyEntry(
  situation: Situation,
  row: RecurringVoucher,
  month: Month,
  author: string,
): { created: Creation; review: Review } {
  const { recurring, name, vendor, day, lines } = row;
  const id = recurringId(row, month);
  const keyed = { date: dayIn(month, day), vendor: vendor ?? undefined, description: name || undefined, lines };
  const content = contentOf(situation, recognise(situation.books, id, 'id'), keyed);
  const data = { batch: null, content, recurrence: { recurring, month, author } };
  const created: Creation = { type: 'EntryCreated', document: id, entry: id, data };

  const event: EventOf<'EntryCreated'> = { ...created, position: 0, at: situation.now, user: author };
  return { created, review: check(situation, present(evolveEntry(undefined, event), id)).review };
}

/**
 * Creates and edits a month's entry, unless the month has stopped being owed since the cycle listed it. Whatever is
 * wrong with the entry rejects it, for a clerk to see. An ID that is taken is not worked round: it is likely to be the
 * same bill, keyed by hand.
 */
export function recur(situation: Situation, { recurring, month }: Recurrence, date: Day): Fact[] {
  const { books } = situation;
  const row = present(books.reference('REPV', { recurring }), `recurring voucher ${recurring}`);
  const { author, months } = present(books.recurringState(recurring), `the author of ${recurring}`);
  if (months.includes(month) || !fallsDue(row, month, date)) return [];

  const id = recurringId(row, month);
  const [entry, document] = [books.entry(id), books.document(id)];
  // A deleted draft is no bill. The month stays owed until the draft is archived.
  if (entry?.status === 'DELET' && !document) return [];
  if (entry ?? document) {
    return [{ type: 'RecurrenceSkipped', document: id, data: { recurring, month } }];
  }
  const { created, review } = monthlyEntry(situation, row, month, author);
  return [created, { type: 'EntryEdited', document: id, entry: id, data: review }];
}
