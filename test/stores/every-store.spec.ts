import { join } from 'node:path';
import {
  inspecting,
  openStore,
  putReference,
  rebuildFrom,
  rebuildTables,
  storedLog,
  tableNamed,
  using,
  verify,
} from '@fisc/engine';
import { PUBLIC_TABLES } from '@fisc/projections';
import Sqlite from 'better-sqlite3';
import { RowCache } from '../../libs/engine/src/rows/cache';
import { MARK_INTERVAL } from '../../libs/engine/src/rows/changes';
import { Chance } from '../support/chance';
import { allRows, assertIdentities, storedRows } from '../support/identities';
import { accept, as, furnish, KEY, stoppedClock } from '../support/memory-book';
import { linesOf, rowsOf } from '../support/pages';
import { RandomOffice } from '../support/random-office';
import { close, inPostgres, open, placeIn, STORES } from './places';

/** In the order of their code points, which is neither a language's nor JavaScript's. */
const ODD_CODES = [
  '"Q"',
  '%',
  '10',
  '9',
  'A B',
  "A'B",
  'A,B',
  'A-B',
  'AB',
  'A\\B',
  'A_B',
  'NULL',
  'Z',
  '{}',
  'É',
  'Ｚ',
  '𝐀',
];

async function appropriateHugely(book) {
  await putReference(book, as('admin'), 'FUND', [{ bfy: 2026, fund: 'VAST' }]);
  const lines = Array.from({ length: 11 }, () => ({ bfy: 2026, fund: 'VAST', amount: '9999999999999.99' }));
  await accept(book, { id: 'AA-E-VAST', lines });
}

/** The same commands, wherever the book is kept. */
async function workedBook(store) {
  const [place, runtime] = [placeIn(store), stoppedClock()];
  const book = await open(place, { runtime, cache: new RowCache(25) });
  await furnish(book);
  const organizations = ODD_CODES.map((org) => ({ org, name: `${org} \\ "named"` }));
  await putReference(book, as('admin'), 'ORGN', organizations.toReversed());
  await appropriateHugely(book);

  const office = new RandomOffice(new Chance(7), runtime);
  const moments = [];
  // Past a mark, so that old versions of rows are stored. The last stretch only makes the others history.
  for (const position of [200, MARK_INTERVAL + 20, MARK_INTERVAL + 60]) {
    for (; book.position < position; runtime.time += 3 * 3_600_000) await office.act(book);
    const tables = await Promise.all(PUBLIC_TABLES.map((table) => rowsOf(book, table)));
    moments.push({ asOf: `${book.position}`, tables });
  }
  const { store: kept } = book;
  const [lines, rows, stored] = [await linesOf(kept.record), await allRows(kept), await storedRows(kept)];
  const { position, hash } = await kept.checkpoint();
  await close(book);
  return { place, moments, lines, rows, stored, head: { position, hash } };
}

async function founded(place, token = 'admin-token') {
  const book = await open(place, { runtime: stoppedClock() });
  await book.found(KEY, token);
  await close(book);
  return place;
}

const verified = (place, hash) =>
  inspecting(place, async (book) => verify({ log: await storedLog(book.log), book, knownHashes: [hash] }));

let model;
beforeAll(async () => (model = await workedBook('SQLite')));

describe.each(STORES)('a book in %s', (store) => {
  let worked, book;
  beforeAll(async () => (worked = await workedBook(store)));

  async function run(sql) {
    const { database, data, book: name } = worked.place;
    if (database) return inPostgres(`SET search_path = "${name}"; ${sql}`);
    const file = new Sqlite(join(data, `${name}.sqlite`));
    try {
      file.exec(sql);
    } catch (error) {
      // The driver's errors can belong to an earlier spec file's realm, where Jest does not know them for errors.
      throw new Error(error.message, { cause: error });
    } finally {
      file.close();
    }
  }

  it('has the same log, byte for byte', () => {
    expect(worked.lines.length).toBeGreaterThan(MARK_INTERVAL);
    expect(worked.lines).toEqual(model.lines);
  });

  it('has the same rows in the same order, old versions too', () => {
    assertIdentities(worked.rows);
    expect(worked.stored.allotments_past).not.toEqual([]);
    expect(worked.rows).toEqual(model.rows);
    expect(worked.stored).toEqual(model.stored);
  });

  it('refuses to change or lose an event', async () => {
    const attempts = [`UPDATE "events" SET "line" = ''`, 'DELETE FROM "events"'];
    if (worked.place.database) attempts.push('TRUNCATE "events"');
    for (const sql of attempts) await expect(run(sql)).rejects.toThrow(/append-only/);
  });

  it('rebuilds its tables as they were, and verifies', async () => {
    expect(await rebuildTables(worked.place)).toMatchObject(model.head);
    expect(await inspecting(worked.place, storedRows)).toEqual(model.stored);
    expect(await verified(worked.place, model.head.hash)).toMatchObject({ head: model.head });
  });

  describe('opened again', () => {
    beforeAll(async () => (book = await open(worked.place)));
    afterAll(() => close(book));

    it('orders, pages and finds codes by their code points', async () => {
      const codes = async (query) => (await rowsOf(book, tableNamed('ORGN'), query)).map((row) => row.org);
      expect(await codes({ limit: 2 })).toEqual(ODD_CODES);
      expect(await codes({ limit: 2, asOf: worked.moments[0].asOf })).toEqual(ODD_CODES);
      expect(await codes({ from: 'Z' })).toEqual(ODD_CODES.slice(-5));
      for (const org of ODD_CODES) expect(await codes({ filters: { org } })).toEqual([org]);
    });

    it('keeps every cent of a sum above 2^53', async () => {
      const rows = await rowsOf(book, tableNamed('APPR'), { filters: { fund: 'VAST' } });
      expect(rows).toMatchObject([{ budgeted: '109999999999999.89', available: '109999999999999.89' }]);
    });

    it('gives every table as it once stood', async () => {
      expect(Number(worked.moments[1].asOf)).toBeGreaterThan(MARK_INTERVAL);
      for (const { asOf, tables } of worked.moments) {
        expect(await Promise.all(PUBLIC_TABLES.map((table) => rowsOf(book, table, { asOf })))).toEqual(tables);
      }
    });

    it('goes on from where it was', async () => {
      await putReference(book, as('admin'), 'DVSN', [{ division: 'N' }]);
      const added = (await linesOf(book.store.record, model.head.position)).map((line) => JSON.parse(line));
      expect(added).toMatchObject([{ position: model.head.position + 1, previous: model.head.hash }]);
    });

    it('shows an inspector one moment, whatever is written meanwhile', async () => {
      await inspecting(worked.place, async (inspected) => {
        const before = await inspected.checkpoint();
        await putReference(book, as('admin'), 'DVSN', [{ division: 'LATE' }]);
        expect(await inspected.checkpoint()).toEqual(before);
      });
    });
  });

  it.each([
    ['are ahead of their log', '"position" = "position" + 1', /ahead of their log/],
    ['were built from another log', `"hash" = 'another'`, /another log/],
  ])('refuses tables that %s', async (_, change, complaint) => {
    const place = await founded(placeIn(store));
    const guard = { sql: `UPDATE "checkpoint" SET ${change}`, values: [] };
    await using(openStore(place), ({ database }) => database.write({ guard, writes: [] }));
    await expect(open(place)).rejects.toThrow(complaint);
  });
});

describe('tables that follow KurrentDB', () => {
  it('are filled from the stream when they are new', async () => {
    const place = await founded(placeIn('KurrentDB and PostgreSQL'));
    const other = await open({ ...place, database: undefined });
    expect(await storedRows(other.store)).toEqual(await inspecting(place, storedRows));
  });

  it('are refused without it', async () => {
    const place = await founded(placeIn('KurrentDB and SQLite'));
    await expect(open({ ...place, eventStore: undefined })).rejects.toThrow(/Give --event-store/);
  });

  it("are refused beside an empty stream, or another book's", async () => {
    const place = placeIn('KurrentDB and PostgreSQL');
    await founded({ ...place, eventStore: undefined });
    await expect(open(place)).rejects.toThrow(/ahead of their log/);
    await founded({ ...place, database: undefined }, 'another-token');
    await expect(open(place)).rejects.toThrow(/another log/);
  });
});

it('moves a book from SQLite to PostgreSQL, to KurrentDB and back, with its hashes unchanged', async () => {
  let from = model.place;
  for (const to of ['PostgreSQL', 'KurrentDB and PostgreSQL', 'SQLite'].map((store) => placeIn(store))) {
    const head = await inspecting(from, async ({ record }) => rebuildFrom(await storedLog(record), to));
    expect(head).toMatchObject(model.head);
    expect(await verified(to, model.head.hash)).toMatchObject({ head: model.head });
    const book = await open(to);
    expect(await linesOf(book.store.record)).toEqual(model.lines);
    expect(await book.unlock(KEY)).toBe(true);
    await close(book);
    from = to;
  }
});
