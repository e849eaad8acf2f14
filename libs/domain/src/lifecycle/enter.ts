import { permitOn, recognise } from '../access';
import type { Situation } from '../books';
import { pricedNet } from '../documents/propose';
import type { EntryFact } from '../events';
import { entryId } from '../ids';
import type { Source } from '../imports/source';
import type { DocumentType } from '../reference/records';
import { invalid, Refusal } from '../refusal';
import { contentOf, type Keyed, ownContent } from './content';
import { isOpen } from './entry';
import { findEntry, requireStatus, type Target } from './find-entry';
import { nextInSequence } from './numbering';

export interface Naming {
  readonly id: string;
  readonly batch?: string | null;
}

export type Form = Partial<Naming> & Keyed;

/** Refuses what no state of the suspense file would let this user create. */
export function admitNew({ books, user }: Situation, form: Form & Naming): DocumentType {
  const type = recognise(books, form.id, 'id');
  ownContent(type, form);
  permitOn(user, 'enter documents', form.id);
  return type;
}

export function createEntry(
  situation: Situation,
  form: Form & Naming,
  origin: { copiedFrom?: string; source?: Source } = {},
): Extract<EntryFact, { type: 'EntryCreated' }> {
  const type = admitNew(situation, form);
  const { books } = situation;
  const sequence = form.id.endsWith('#') ? form.id.slice(0, -1) : undefined;
  const document = sequence === undefined ? form.id : nextInSequence(books, sequence);
  const batch = form.batch ?? null;
  const entry = entryId(document, batch);
  const existing = books.entry(entry);
  if (existing) {
    const text =
      `${entry} is already on the suspense file, as ${existing.status}. ` +
      'To modify or cancel its document, give a batch ID that it has not used.';
    throw new Refusal('DUPLICATE_ENTRY', text);
  }
  const content = contentOf(situation, type, form);
  const net = pricedNet(books, type, document, content);
  const { copiedFrom, source } = origin;
  return { type: 'EntryCreated', document, entry, data: { batch, content, net, sequence, copiedFrom, source } };
}

export function admitSave({ books, user }: Situation, { entry }: Target, form: Form): DocumentType {
  const type = recognise(books, entry, 'entry');
  ownContent(type, form);
  const [id, batch = null] = entry.split('~');
  if (form.id !== undefined && form.id !== id) throw invalid('id', 'cannot be changed by a save; copy the entry');
  if (form.batch !== undefined && form.batch !== batch) {
    throw invalid('batch', 'cannot be changed by a save; copy the entry');
  }
  permitOn(user, 'enter documents', entry);
  return type;
}

export function saveEntry(situation: Situation, target: Target, form: Form): EntryFact {
  const type = admitSave(situation, target, form);
  const entry = findEntry(situation.books, target);
  requireStatus(entry, 'a save', isOpen);
  const content = contentOf(situation, type, form);
  const net = pricedNet(situation.books, type, entry.id, content);
  return { type: 'EntrySaved', document: entry.id, entry: entry.entry, data: { content, net } };
}

export function admitCopy(situation: Situation, { entry }: Target, naming: Naming): void {
  recognise(situation.books, entry, 'entry');
  admitNew(situation, naming);
  permitOn(situation.user, 'enter documents', entry);
}

export function copyEntry(situation: Situation, target: Target, naming: Naming): EntryFact {
  admitCopy(situation, target, naming);
  const source = findEntry(situation.books, target);
  requireStatus(source, 'copy', (status) => status !== 'DELET');
  const form = { ...source.content, date: undefined, period: undefined, ...naming };
  return createEntry(situation, form, { copiedFrom: source.entry });
}
