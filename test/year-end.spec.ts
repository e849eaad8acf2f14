import { actOnEntry, closeYear, previewClose, putReference, rollForward, runPayments, tiePointsOf } from '@fisc/engine';
import { allRows } from './support/identities';
import { accept, as, memoryBook, stoppedClock } from './support/memory-book';
import { sum, within } from './support/row-sums';

const CONTROLLER = as('controller');
const roads = (amount, more = {}) => ({ bfy: 2026, program: 'ROADS', boc: '26', amount, ...more });
let book, runtime;

const post = async (form) => expect((await accept(book, form)).messages).toEqual([]);

async function open() {
  runtime = stoppedClock();
  book = await memoryBook({ runtime });
  await post({ id: 'RQ-E-1', lines: [roads('700.00'), roads('50.00', { program: 'DAMS' })] });
  const asset = { number: 'A1', cost: '12000.00', lifeMonths: 12, inService: '2026-06-15' };
  await post({ id: 'FA-E-1', asset, lines: [roads(undefined)] });
  runtime.time = Date.parse('2026-10-20T12:00:00Z');
}

beforeEach(open);
afterEach(() => book.close());

const failedTies = async (period) => (await tiePointsOf(book, period)).filter(({ passed }) => !passed);
const ledger = async () => (await allRows(book.store)).GLBL;

it('previews without recording, and then closes as it said', async () => {
  const { position } = book;
  expect(await previewClose(book, CONTROLLER, 2026)).toMatchObject({
    status: 'open',
    warnings: [],
    funds: [
      { fund: 'CAP', expires: false, releases: '0.00' },
      { fund: 'OPS', expires: true, releases: '700.00' },
    ],
  });
  expect(book.position).toBe(position);
  expect(await closeYear(book, CONTROLLER, 2026)).toMatchObject({
    status: 'closed',
    released: '700.00',
    fundsClosed: 2,
  });
  expect(within(await ledger(), { account: '671000' })).toMatchObject([
    { period: '2026-P12', balance: '3000.00' },
    { period: '2026-P14', balance: '-3000.00' },
  ]);
});

it('lists the first hundred open entries of the year, and counts them all', async () => {
  const enter = (id, period) => actOnEntry(book, as('clerk'), { verb: 'new', form: { id, period } });
  await Promise.all([
    enter('RQ-E-NEW', '2027-P01'),
    ...Array.from({ length: 101 }, (_, at) => enter(`M1-E-${at}`, '2026-P13')),
  ]);
  const { code, particulars } = await closeYear(book, CONTROLLER, 2026).catch((error) => error);
  expect([code, particulars.openEntries.length, particulars.openEntryCount]).toEqual(['ILLEGAL_ACTION', 100, 101]);
});

it('sees an entry that comes in after it has looked for them', async () => {
  const execute = book.execute.bind(book);
  const enter = () => actOnEntry(book, as('clerk'), { verb: 'new', form: { id: 'M1-E-LATE', period: '2026-P13' } });
  jest
    .spyOn(book, 'execute')
    .mockImplementationOnce(execute)
    .mockImplementationOnce((command) => enter().then(() => execute(command)));
  await expect(closeYear(book, CONTROLLER, 2026)).rejects.toMatchObject({
    particulars: { openEntries: ['M1-E-LATE'] },
  });
});

it('ends with the same ledger wherever it is interrupted', async () => {
  await closeYear(book, CONTROLLER, 2026);
  const expected = await ledger();
  let stop = 0;
  for (let isWhole = false; !isWhole; stop++) {
    await book.close();
    await open();
    const execute = book.execute.bind(book);
    let left = stop;
    book.execute = (command) => (left-- > 0 ? execute(command) : Promise.reject(new Error('Stopped')));
    isWhole = await closeYear(book, CONTROLLER, 2026).then(Boolean, () => false);
    book.execute = execute;
    // Without the turn that one server gives its closes, these overlap as those of two servers would.
    book.oneAtATime = (_name, work) => work();
    await Promise.all([closeYear(book, CONTROLLER, 2026), closeYear(book, CONTROLLER, 2026)]);
    expect(await ledger()).toEqual(expected);
  }
  expect(stop).toBeGreaterThan(5);
});

it('closes nothing under a key that closed another year', async () => {
  const keyed = (fingerprint) => ({ ...CONTROLLER, idempotency: { key: 'k', fingerprint } });
  await closeYear(book, keyed('2026'), 2026);
  await expect(closeYear(book, keyed('2027'), 2027)).rejects.toMatchObject({ code: 'IDEMPOTENCY_MISMATCH' });
  expect(await previewClose(book, CONTROLLER, 2027)).toMatchObject({
    status: 'open',
    warnings: [expect.stringContaining('not ended')],
  });
});

it('rolls the annual funds forward once, with their symbols', async () => {
  await putReference(book, as('admin'), 'FUND', [{ bfy: 2026, fund: 'OPS', treasurySymbol: '012-2026/2026-2026-000' }]);
  expect(await rollForward(book, as('admin'), 2026)).toEqual({ fy: 2027, funds: ['OPS'] });
  expect(await rollForward(book, as('admin'), 2026)).toEqual({ fy: 2027, funds: [] });
  expect(within((await allRows(book.store)).FUND, { bfy: 2027 })).toMatchObject([
    { lastYear: 2027, treasurySymbol: '012-2027/2027-2026-000' },
  ]);
});

it('brings in opening balances and open items as docs/year-end.md says', async () => {
  await putReference(book, as('admin'), 'FUND', [{ bfy: 2026, fund: 'OLD' }]);
  const then = { date: '2026-09-30', period: '2026-P13', vendor: 'GRAVEL' };
  const old = (amount) => [roads(amount, { fund: 'OLD' })];
  for (const code of ['AA', 'PA', 'BE', 'BL']) await post({ id: `${code}-E-OLD`, ...then, lines: old('9000.00') });
  await post({ id: 'M1-E-OLD', ...then, lines: old('1500.00') });
  await post({ id: 'NO-E-OLD', ...then, lines: old('400.00') });
  await post({ id: 'SV-E-OLD', ...then, lines: old('6000.00') });
  const other = (account, amount) => ({ bfy: 2026, fund: 'OLD', account, amount });
  await post({ id: 'JV-E-OLD', ...then, lines: [other('101000', '250.00'), other('298500', '-250.00')] });
  await closeYear(book, CONTROLLER, 2026);

  const opening = within(await ledger(), { fund: 'OLD' });
  const balances = opening.map(({ account }) => [account, sum(within(opening, { account }), 'balance') / 100n]);
  expect(Object.fromEntries(balances.filter(([, dollars]) => dollars !== 0n))).toEqual({
    ...{ 101000: 3250n, 211000: -400n, 298500: -250n, 310000: -2600n },
    ...{ 420100: 3000n, 465000: -1100n, 480100: -1500n, 490100: -400n },
  });

  await post({
    id: 'PV-E-1',
    vendor: 'GRAVEL',
    lines: [{ ref: 'M1-E-OLD', refLine: 1, amount: '1400.00', final: true }],
  });
  const run = await runPayments(book, CONTROLLER, { date: '2026-10-20', through: '2026-12-31' });
  expect(run.payments).toMatchObject([{ amount: '1800.00' }]);
  expect(within(await ledger(), { account: '487100' })).toMatchObject([{ period: '2027-P01', balance: '100.00' }]);
  expect(await failedTies('2027-P01')).toEqual([]);
});
