import { runCycle } from '@fisc/engine';
import { readEvent } from '@fisc/event-log';
import { Projector } from '../../libs/engine/src/writer/projector';
import { Chance } from '../support/chance';
import { allRows, assertIdentities, storedRows } from '../support/identities';
import { as, memoryBook, memoryStore, stoppedClock } from '../support/memory-book';
import { linesOf } from '../support/pages';
import { RandomOffice } from '../support/random-office';

const HOUR = 3_600_000;

const runs = [];

describe.each([1, 2, 3, 4])('random commands from seed %i, across the end of a fiscal year', (seed) => {
  const remote = seed % 2 === 0;
  const snapshots = [];
  let book, events;

  beforeAll(async () => {
    const [chance, runtime] = [new Chance(seed), stoppedClock()];
    const office = new RandomOffice(chance, runtime);
    book = await memoryBook({ remote, runtime });
    for (let round = 1; round <= 250; round++) {
      // Several at once, so that they are decided in one group, on each other's pending changes.
      await Promise.all(Array.from({ length: chance.between(2, 6) }, () => office.act(book)));
      runtime.time += (round < 200 ? 1 : 30) * HOUR;
      if (round % 50 === 0) await runCycle(book, as('controller'));
      if (round % 25 === 0) snapshots.push(await allRows(book.store));
    }
    events = (await linesOf(book.store.log)).map((line) => readEvent(line));
    runs.push({ events, snapshots });
  });
  afterAll(() => book.close());

  it('keep the identities of the budget, the open items, the ledger, the payments and the 1099s', () => {
    expect(snapshots).toHaveLength(10);
    snapshots.forEach(assertIdentities);
  });

  it('never post what its own author approved or overrode, or what lacks an approval', () => {
    const authors = new Map();
    for (const { type, entry, user, data } of events) {
      if (type === 'EntryCreated') authors.set(entry, [data.recurrence?.author ?? user]);
      if (type === 'EntrySaved') authors.get(entry).push(user);
      if (type === 'EntryOverridden') expect(authors.get(entry)).not.toContain(user);
      if (data.status !== 'ACCPT') continue;
      for (const approval of data.approvals) expect(authors.get(entry)).not.toContain(approval.user);
      if (/^(FT|PV|NO|SV|YE)/.test(entry)) expect(data.approvals).toMatchObject([{ level: 1 }]);
    }
  });

  it('leave tables that a rebuild from the log gives again, old versions and all', async () => {
    const copy = await memoryStore({ remote: !remote });
    await new Projector(copy).replay(book.store.log.lines(0), { withEvents: true });
    expect(await copy.checkpoint()).toEqual(await book.store.checkpoint());
    expect(await storedRows(copy)).toEqual(await storedRows(book.store));
    await copy.close();
  });
});

// One seed may miss a rare turn, and which it misses changes with every kind that joins the office.
describe('the random commands of all the seeds', () => {
  let events, snapshots, last;

  beforeAll(() => {
    [events, snapshots] = [runs.flatMap((run) => run.events), runs.flatMap((run) => run.snapshots)];
    const rowsOf = (table) => runs.flatMap((run) => run.snapshots.at(-1)[table]);
    last = Object.fromEntries(Object.keys(snapshots[0]).map((table) => [table, rowsOf(table)]));
  });

  it('reach every way of posting', () => {
    expect(events.map((event) => event.type)).toEqual(
      expect.arrayContaining([
        'DocumentAccepted',
        'DocumentModified',
        'DocumentCancelled',
        'DocumentReversed',
        'EntryArchived',
        'VouchersPaid',
        'PaidLineRecoded',
        'TaxYearFrozen',
      ]),
    );
    expect(events.filter((event) => event.data.usage?.length > 0).length).toBeGreaterThan(80);
  });

  it('acquire, better, depreciate and dispose of assets', () => {
    const posted = events
      .filter(({ data }) => data.asset?.number)
      .map(({ type, document }) => `${type} ${document.slice(0, 2)}`);
    expect(posted).toEqual(expect.arrayContaining(['FA', 'FB', 'FT', 'FD'].map((code) => `DocumentAccepted ${code}`)));
    expect(posted.filter((each) => !each.startsWith('DocumentAccepted')).length).toBeGreaterThan(12);
    expect(events.map((event) => event.type)).toContain('AssetsDepreciated');
  });

  it('enter, modify and cancel itemised orders, receivers and issues', () => {
    const ways = new Set(
      events.filter(({ data }) => data.items).map(({ type, data }) => `${data.header.kind} ${type}`),
    );
    for (const kind of ['obligation', 'receiver', 'issue'])
      for (const way of ['Accepted', 'Modified', 'Cancelled']) expect(ways).toContain(`${kind} Document${way}`);
  });

  it('pay interest, void payments and fill 1099s', () => {
    const { CHKH } = last;
    expect(CHKH.map((row) => row.status)).toContain('void');
    expect(CHKH.some((row) => row.interest !== '0.00')).toBe(true);
    expect(snapshots.some(({ T99F }) => T99F.some((row) => row.reportable))).toBe(true);
  });

  it('post travel, records, recurring vouchers and the spending of projects', () => {
    const { DOCS, PRJB } = last;
    for (const pattern of [/^T1/, /^T2/, /^IA/, /(RENT|POWER)\d{4}$/]) {
      expect(DOCS.map((row) => row.id)).toContainEqual(expect.stringMatching(pattern));
    }
    expect(PRJB.some((row) => row.expended !== '0.00')).toBe(true);
  });

  it('bill, collect, write off and move revenue', () => {
    const { ARHT, CRLT } = last;
    for (const figure of ['collected', 'writtenOff']) expect(ARHT.some((row) => row[figure] !== '0.00')).toBe(true);
    expect(CRLT.map((row) => row.type)).toEqual(expect.arrayContaining(['RV', 'RM', 'RF']));
    expect(CRLT.some((row) => row.id.startsWith('IT'))).toBe(true);
  });
});
