import {
  type Books,
  type Document,
  documentView,
  type DocumentView,
  entryView,
  type EntryView,
  findEntry,
  type Happening,
  narrator,
  notFound,
  preview,
  type Preview,
  type Printout,
  printoutOf,
  recognise,
  type Timeline,
} from '@fisc/domain';
import { readEvent, type Recorded } from '@fisc/event-log';
import type { Book } from '../book';
import { withoutKey } from '../operations/commands';
import type { Caller } from '../writer/command';
import { parseMoment, positionOf } from './moment';

const HAPPENINGS_TOLD = 1_000;

async function readerAt(book: Book, asOf: string | undefined): Promise<Pick<Book, 'read'>> {
  return asOf === undefined ? book : book.pasts.at(await positionOf(book.store, parseMoment(asOf)));
}

export async function readEntry(book: Book, entry: string, asOf?: string): Promise<EntryView> {
  return (await readerAt(book, asOf)).read(({ books }) => entryView(findEntry(books, { entry })));
}

/** It reads many rows, which must be of one moment, so it takes its turn with the commands. */
export function previewEntry(book: Book, caller: Caller, entry: string): Promise<Preview> {
  return book.execute({ caller: withoutKey(caller), decide: (session) => preview(session, entry) });
}

async function readAccepted<View extends object>(
  book: Book,
  id: string,
  asOf: string | undefined,
  view: (books: Books, document: Document) => View,
): Promise<View> {
  const found = await (
    await readerAt(book, asOf)
  ).read(({ books }) => {
    const document = books.document(id);
    return document && view(books, document);
  });
  if (found) return found;
  await book.read(({ books }) => {
    recognise(books, id, 'id');
  });
  throw notFound(
    `${id} ${asOf === undefined ? 'has' : 'had then'} not been accepted. Look for it on the suspense file.`,
  );
}

export function readDocument(book: Book, id: string, asOf?: string): Promise<DocumentView> {
  return readAccepted(book, id, asOf, (_books, document) => documentView(document));
}

export function readPrintout(book: Book, id: string, asOf?: string): Promise<Printout> {
  return readAccepted(book, id, asOf, printoutOf);
}

/** Every event on any of a document's entries, archived ones too. */
export async function readHistory(book: Book, id: string): Promise<AsyncIterable<Recorded[]>> {
  if (await book.store.log.mentions(id)) return book.store.log.ofDocument(id);
  await book.read(({ books }) => {
    recognise(books, id, 'id');
  });
  throw notFound(`No entry has ever had the ID ${id}.`);
}

/** A document's history in words. Of a long one, it gives the end. */
export async function readTimeline(book: Book, id: string, asOf?: string): Promise<Timeline> {
  const until = await positionOf(book.store, asOf === undefined ? undefined : parseMoment(asOf));
  const narrate = narrator();
  const happenings: Happening[] = [];
  let earlier = 0;
  for await (const records of await readHistory(book, id)) {
    for (const { position, line } of records) if (position <= until) happenings.push(narrate(readEvent(line)));
    earlier += happenings.splice(0, happenings.length - HAPPENINGS_TOLD).length;
  }
  return { happenings, earlier };
}
