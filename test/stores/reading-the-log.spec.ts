import type { SqlLog } from '../../libs/event-log/src/sql-log';
import { memoryStore } from '../support/memory-book';

const DOCUMENT = 'M1-E-1';

/** Reads a log of this length, and counts each time that SQLite looks at one of its rows. */
async function visitsOf(read: (log: SqlLog) => AsyncIterable<unknown[]>, length: number) {
  const store = await memoryStore();
  const driver = store.database.orm.driver.databaseConnection;
  let [visits, given] = [0, 0];
  driver.function('visit', (_position) => Math.sign(++visits));
  // The view hides the table of its name, and SQLite plans a query of it as one of that table.
  driver.exec(`
    WITH RECURSIVE positions (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM positions WHERE n < ${length})
    INSERT INTO events (position, document, size, line) SELECT n, '${DOCUMENT}', 2, '{}' FROM positions;
    CREATE TEMPORARY VIEW events AS SELECT * FROM main.events WHERE visit(position)`);
  for await (const records of read(store.log)) given += records.length;
  await store.close();
  expect(given).toBe(length);
  return visits;
}

it.each([
  ['the whole log', (log) => log.read(0)],
  ["a document's history", (log) => log.ofDocument(DOCUMENT)],
])('reads %s from SQLite in steps that grow with its length, and not with the square of it', async (_, read) => {
  const [short, long] = [await visitsOf(read, 2_000), await visitsOf(read, 20_000)];
  expect(short).toBeGreaterThanOrEqual(2_000);
  expect(long).toBeLessThan(11 * short);
});
