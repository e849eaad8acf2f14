import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { negate, ROLES, sumOf } from '@fisc/domain';
import { Book, openStore, REAL_RUNTIME } from '@fisc/engine';
import { FORM_WARNINGS } from '@fisc/projections';
import { listenAsAsked } from '../apps/cli/src/commands/demo';
import { Clock } from '../apps/cli/src/demo/clock';
import { liveThroughYear } from '../apps/cli/src/demo/year';
import { FiscProcess, tempFolder } from './support/served-process';

/** What the demo holds depends on the day that it is started, so the test chooses the day. */
const STARTED_AT = Date.parse('2026-12-15T15:00:00Z');
const AHEAD = STARTED_AT - Date.now();
const SET_CLOCK = `const { now } = Date; Date.now = () => now() + ${AHEAD};`;

describe('fisc demo', () => {
  let folder, demo, printed, url;

  beforeAll(async () => {
    folder = tempFolder();
    const env = {
      NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(SET_CLOCK)}`,
      TMPDIR: folder,
      FISC_DATA: join(folder, 'real'),
      FISC_ADMIN_TOKEN: 'the-real-token',
    };
    demo = new FiscProcess(['demo', '--port', '0'], { env });
    while (!demo.stdout.includes('Ctrl-C')) {
      const { stderr } = await Promise.race([once(demo.child.stdout, 'data'), demo.ended]);
      if (stderr !== undefined) throw new Error(`The demo stopped early: ${stderr}`);
    }
    printed = demo.stdout;
    url = /Console +(\S+)/.exec(printed)[1];
  });

  async function get(path, user = 'auditor') {
    const token = new RegExp(`^  ${user} .* (\\S+)$`, 'm').exec(printed)[1];
    const response = await fetch(`${url}/v1/${path}`, { headers: { authorization: `Bearer ${token}` } });
    expect(response.status).toBe(200);
    const lines = (await response.text()).trim().split('\n');
    return lines.map((line) => JSON.parse(line));
  }
  const table = (name, user?) => get(`tables/${name}?format=ndjson`, user);
  const distinct = (values) => [...new Set(values)].sort();

  it('has an entry in every status', async () => {
    const statuses = distinct((await table('SUSF')).map((row) => row.status));
    expect(statuses).toEqual(['ACCPT', 'DELET', 'HELD', 'PEND1', 'PEND2', 'REJCT', 'SCHED']);
  });

  it('has a user for each role, and prints a working token for each user', async () => {
    const users = await table('USER');
    expect(distinct(users.flatMap((user) => user.roles))).toEqual(distinct(ROLES));
    for (const { user } of users) await table('DVSN', user);
  });

  it('has a year of history with every turn that a document can take', async () => {
    const events = await get('events/export');
    const types = ['DocumentModified', 'DocumentCancelled', 'EntryOverridden', 'EntryReturned', 'BatchTicketed'];
    expect(distinct(events.map((event) => event.type))).toEqual(expect.arrayContaining(types));
    expect(distinct(events.map((event) => event.at.slice(0, 7))).length).toBeGreaterThanOrEqual(13);
    const lastAt = Date.parse(events.at(-1).at);
    expect(lastAt).toBeGreaterThanOrEqual(STARTED_AT);
    expect(lastAt).toBeLessThanOrEqual(Date.now() + AHEAD);
  });

  it('has payments with every turn, and vouchers still to pay', async () => {
    const payments = await table('CHKH');
    expect(distinct(payments.map((row) => row.method))).toEqual(['ach', 'check']);
    expect(payments.filter((row) => row.status === 'void')).toHaveLength(1);
    expect(payments.filter((row) => row.interest !== '0.00').map((row) => row.vendor)).toContain('ENGR');
    expect(distinct(payments.filter((row) => row.withheld !== '0.00').map((row) => row.vendor))).toEqual(['BOAT']);
    expect((await table('PAYE')).filter((row) => row.awaitsConfirmation)).toMatchObject([{ vendor: 'ESTATE' }]);
    expect((await table('PVHT')).map((row) => row.status)).toContain('open');
  });

  it('has bills that are collected, written off and overdue, and revenue that was moved', async () => {
    expect((await table('ARHT')).some((row) => row.writtenOff !== '0.00')).toBe(true);
    expect(distinct((await table('REVT')).map((row) => row.program))).toEqual(['NURSERY', 'QUALITY', 'SURVEY']);
    const [{ total }] = await get('reports/aging');
    expect(total.outstanding).toBe(sumOf(await table('ARHT'), (row) => row.outstanding));
    expect(total.current).not.toBe(total.outstanding);
  });

  it('has itemised orders that were received, and a warehouse that was drawn on', async () => {
    expect((await table('OBLC'))[0]).toMatchObject({ quantity: '80.000', received: '80.000', amount: '1000.00' });
    expect((await table('STOK')).filter((row) => row.issued !== '0.000')).toHaveLength(2);
  });

  it('has a 1099 working set with warnings and an adjustment', async () => {
    const codes = distinct((await table('T99W')).map((row) => row.code));
    expect(codes).toEqual(expect.arrayContaining(['MEDICAL_LEGAL', 'NO_ADDRESS', 'NO_TIN']));
    expect((await table('T99L')).filter((row) => row.id.startsWith('ADJ-'))).toMatchObject([{ amount: '2150.00' }]);
  });

  it('has travel, records, and a project that a recurring voucher charges each month', async () => {
    expect(distinct((await table('RECD')).map((row) => row.code))).toEqual(['EC', 'IA']);
    expect((await table('PVLT')).filter((row) => row.id.startsWith('T2-'))).not.toHaveLength(0);
    const rent = (await table('PVLT')).filter((row) => row.project === 'MILLPOND');
    expect(rent.length).toBeGreaterThanOrEqual(11);
    const standing = (await table('CHKH')).filter((row) => row.status === 'paid').map((row) => row.payment);
    const paid = (await table('CHKL')).filter((row) => standing.includes(row.payment) && row.id.includes('-YARD'));
    const charges = [...rent.map((row) => row.amount), ...paid.map((row) => row.interest)];
    expect(await table('PRJB')).toMatchObject([{ expended: sumOf(charges, (amount) => amount) }]);
  });

  it('has assets that are sold, expensed and transferred', async () => {
    const [sampler, laptop, truck] = await table('FASM');
    expect([sampler.status, laptop.capitalised, truck.division, truck.cost]).toEqual([
      'disposed',
      false,
      'WTR',
      '40550.00',
    ]);
    const accumulated = (await table('GLBL')).filter((row) => row.account === '175900');
    expect(truck.depreciation).not.toBe('0.00');
    expect(sumOf(accumulated, (row) => row.balance)).toBe(negate(truck.depreciation));
  });

  it('has closed the year that ended, once its last month was due to close', async () => {
    const periods = (await table('PERD')).filter((row) => row.period.endsWith('P12'));
    const closed = (await table('YEAR')).filter((row) => row.status === 'closed');
    expect(closed.map(({ fy }) => `${fy}-P12`)).toEqual(periods.map((row) => row.period));
  });

  it('has a ledger that ties to the budget', async () => {
    const [ledger, funds] = [await table('GLBL'), await table('APPR')];
    expect(funds.length).toBeGreaterThanOrEqual(6);
    for (const { bfy, fund, committed, obligated } of funds) {
      const rows = ledger.filter((row) => row.bfy === bfy && row.fund === fund);
      const balance = (accounts) =>
        sumOf(
          rows.filter((row) => accounts.test(row.account)),
          (row) => row.balance,
        );
      expect([balance(/^4/), balance(/^[^4]/)]).toEqual(['0.00', '0.00']);
      expect([balance(/470000/), balance(/48[078]100/)]).toEqual([negate(committed), negate(obligated)]);
    }
  });

  it('prints three requests that work', () => {
    const answers = printed.match(/curl .*/g).map((line) => execSync(`${line} -sS --fail`, { encoding: 'utf8' }));
    expect(answers).toEqual([
      expect.stringMatching(/NURSERY.*,1000\.00\s/),
      expect.stringMatching(/RQ-SOIL.*REJCT/),
      expect.stringContaining('"status":"SCHED"'),
    ]);
  });

  it('keeps to a folder of its own, and removes it on Ctrl-C', async () => {
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^fisc-demo-/)]);
    expect(await demo.signal('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('on a book of its own', () => {
  let book, now, clock;

  beforeEach(async () => {
    const data = tempFolder();
    now = STARTED_AT;
    clock = new Clock(() => now);
    book = await Book.open(await openStore({ data, book: 'demo' }), { runtime: { ...REAL_RUNTIME, now: clock.now } });
  });

  afterEach(() => book.close());

  it.each([
    ['the first minute of a fiscal year, on a Sunday', '2028-10-01T00:00:00Z'],
    ['the last minute of a fiscal year', '2027-09-30T23:59:00Z'],
  ])('lives through a year that ends in %s', async (_, instant) => {
    now = Date.parse(instant);
    await expect(liveThroughYear(book, clock)).resolves.toHaveLength(8);
    const codes = (await book.read((rows) => rows.list(FORM_WARNINGS, { year: 2027 }))).map((row) => row.code);
    expect(codes).toContain('NO_TIN');
    expect(codes).not.toContain('NO_RULES');
  });

  it('moves off a taken port only if any port will do', async () => {
    const first = await listenAsAsked(book, { host: '127.0.0.1', port: 0, anyPort: false });
    const taken = { host: '127.0.0.1', port: Number(new URL(first.url).port) };
    try {
      await expect(listenAsAsked(book, { ...taken, anyPort: false })).rejects.toThrow('is in use');
      const second = await listenAsAsked(book, { ...taken, anyPort: true });
      await second.close();
      expect(second.url).not.toBe(first.url);
    } finally {
      await first.close();
    }
  });
});
