import { KIND_NAMES, localDay, periodOf } from '@fisc/domain';
import { actInBulk, closeYear, rollForward, runCycle, tiePointsOf } from '@fisc/engine';
import { Chance } from '../support/chance';
import { allRows, assertIdentities } from '../support/identities';
import { accept, as, memoryBook, stoppedClock } from '../support/memory-book';
import { RandomOffice } from '../support/random-office';
import { fiscalYearOn } from '../support/random-year-end';

const DAY = 86_400_000;
const [DAYS_A_ROUND, COMMANDS_A_ROUND] = [24, 36];

async function fundYear(book, bfy) {
  await rollForward(book, as('admin'), bfy - 1);
  for (const code of ['AA', 'PA', 'BE', 'BL']) {
    const lines = ['ROADS', 'PARKS'].map((program) => ({ program, bfy, amount: '60000.00' }));
    await accept(book, { id: `${code}-E-FY${bfy}`, lines });
  }
}

/** The office may not have got round to it. */
async function insistOnClosing(book, fy) {
  for (;;) {
    const answer = await closeYear(book, as('controller'), fy).catch((error) => error);
    if (answer.status === 'closed') return;
    if (!answer.particulars?.openEntryCount) throw answer;
    const commands = answer.particulars.openEntries.map((entry) => ({ verb: 'delete', target: { entry } }));
    await actInBulk(book, as('clerk'), commands);
  }
}

async function expectTies(book, period) {
  const ties = await tiePointsOf(book, period);
  expect(ties.length).toBeGreaterThan(40);
  expect(ties.filter(({ passed }) => !passed)).toEqual([]);
}

/** The table ties that take in all periods go on moving. */
const frozen = (ties) => ties.filter(({ title }) => !title.includes('all periods'));

it.each([
  [1, 1],
  [2, 3],
])(
  'keeps every identity and tie point through three fiscal years, from seed %i, %i at a time',
  async (seed, atOnce) => {
    const runtime = stoppedClock('2025-10-02T12:00:00.000Z');
    const book = await memoryBook({ runtime });
    const office = new RandomOffice(new Chance(seed), runtime);
    const today = () => localDay(new Date(runtime.time).toISOString(), 'UTC');
    const closed = new Map();
    let [funded, tables] = [2026, undefined];

    for (; today() < '2029-01-01'; runtime.time += DAYS_A_ROUND * DAY) {
      const [year, period] = [fiscalYearOn(today()), periodOf(today(), 10)];
      if (funded < year) await fundYear(book, (funded = year));
      for (let sent = 0; sent < COMMANDS_A_ROUND; sent += atOnce) {
        await Promise.all(Array.from({ length: atOnce }, () => office.act(book)));
        await expectTies(book, period);
      }
      await runCycle(book, as('controller'));
      if (year > 2026 && period >= `${year}-P03` && !closed.has(year - 1)) {
        await insistOnClosing(book, year - 1);
        closed.set(year - 1, frozen(await tiePointsOf(book, `${year - 1}-P13`)));
      }

      assertIdentities((tables = await allRows(book.store)));
      await expectTies(book, period);
    }

    expect([...closed.keys()]).toEqual([2026, 2027, 2028]);
    for (const [fy, ties] of closed) {
      expect(ties.filter(({ passed }) => !passed)).toEqual([]);
      expect(frozen(await tiePointsOf(book, `${fy}-P13`))).toEqual(ties);
    }
    const kinds = new Set(tables.DOCS.map(({ document }) => document.header.kind));
    expect(KIND_NAMES.filter((kind) => !kinds.has(kind))).toEqual([]);
    expect(tables.GLBL.map(({ account }) => account)).toEqual(
      expect.arrayContaining(['465000', '487100', '488100', '497100']),
    );
    expect(tables.YEAR.some(({ released }) => released !== '0.00')).toBe(true);
    await book.close();
  },
  300_000,
);
