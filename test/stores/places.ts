import { randomBytes } from 'node:crypto';
import { Book, openStore, type Location } from '@fisc/engine';
import { Client } from 'pg';
import { KurrentDouble } from '../support/kurrent-double';
import { tempFolder } from '../support/served';

export const STORES = ['SQLite', 'PostgreSQL', 'KurrentDB and SQLite', 'KurrentDB and PostgreSQL'];

export const double = new KurrentDouble();
/** A real server if one is named. Tests that inject faults ask for the double instead. */
export const eventStoreUrl = () => process.env.FISC_TEST_EVENT_STORE || double.url;

const books = new Set<Book>();
const schemas: string[] = [];

beforeAll(() => double.start());
afterAll(async () => {
  await Promise.all([...books].map(close));
  double.stop();
  for (const schema of schemas) await inPostgres(`DROP SCHEMA IF EXISTS "${schema}" CASCADE`);
});

export async function inPostgres(sql: string) {
  const client = new Client(process.env.FISC_TEST_DATABASE);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Where a new book can be kept, in one of `STORES`. */
export function placeIn(store: string, changes: Partial<Location> = {}): Location {
  const book = `test-${randomBytes(6).toString('hex')}`;
  if (store.includes('PostgreSQL')) schemas.push(book);
  return {
    data: tempFolder(),
    book,
    database: store.includes('PostgreSQL') ? process.env.FISC_TEST_DATABASE : undefined,
    eventStore: store.includes('KurrentDB') ? eventStoreUrl() : undefined,
    ...changes,
  };
}

/** It is closed when the spec file ends, if not before. */
export async function open(place: Location, options = {}): Promise<Book> {
  const book = await Book.open(await openStore(place), options);
  books.add(book);
  return book;
}

export async function close(book: Book): Promise<void> {
  if (books.delete(book)) await book.close();
}
