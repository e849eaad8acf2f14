import { accept, CODING, fisc, furnish, ok, order, serve, VENDOR, YEAR, type Served } from '../support/served';
import { clientOf } from '../support/served-client';

const [OLD, FUND] = [YEAR - 1, { bfy: YEAR - 1, fund: 'GEN' }];
const NAMES = ['trial-balance', 'sf133', 'tie-points', 'status-of-funds', 'treasury-file'];
const KNOWN = {
  treasurySymbol: `012-${OLD}/${OLD}-1400-000`,
  attributes: { apportionmentCategory: 'A', beaCategory: 'D' },
};

let served: Served;
let budgeted: number;
const get = (name: string, query: string) => served.as('clerk').get(`/v1/reports/${name}?${query}`);
const report = (name: string, period: string, more = '') =>
  ok(get(name, `period=${period}&bfy=${OLD}&format=json${more}`));
const putFund = (change: object) => served.as('admin').put('/v1/reference/FUND', [{ ...FUND, ...change }]);
const dated = (id: string, day: string, amount: string) =>
  order(id, amount, { date: `${OLD}-${day}`, lines: [{ ...CODING, ...FUND, amount }] });
const failed = async (period: string) => (await report('tie-points', period)).rows.filter(({ passed }) => !passed);

beforeAll(async () => {
  served = await furnish(await serve());
  await ok(putFund({}));
  for (const code of ['AA', 'PA', 'BE', 'BL']) {
    budgeted = (await accept(served, { ...dated(`${code}-10-OLD`, '01-05', '1000.00'), vendor: undefined })).position;
  }
  await accept(served, dated('RQ-10-1', '02-05', '70.00'));
  await accept(served, dated('M1-10-1', '02-05', '300.00'));
  const lines = [{ ref: 'M1-10-1', refLine: 1, amount: '100.00' }];
  await accept(served, { id: 'PV-10-1', date: `${OLD}-03-05`, vendor: VENDOR.vendor, lines });
  await accept(served, {
    id: 'BL-10-OLD',
    batch: 'CUT',
    action: 'M',
    date: `${OLD}-03-05`,
    lines: [{ amount: '-50.00' }],
  });
});

it('gives the status of funds through a period, and as of a position', async () => {
  const status = async (period, more?) => (await report('status-of-funds', `${OLD}-${period}`, more)).rows;
  expect(await status('P03')).toEqual([]);
  expect(await status('P05')).toMatchObject([
    { budgeted: '1000.00', committed: '70.00', obligated: '300.00', available: '630.00' },
  ]);
  expect(await status('P06')).toMatchObject([
    { budgeted: '950.00', obligated: '200.00', expended: '100.00', available: '580.00' },
  ]);
  expect(await status('P06', `&asOf=${budgeted}`)).toMatchObject([{ budgeted: '1000.00', available: '1000.00' }]);
});

it('ties the ledger to the tables in a period that later postings follow, and before last year is closed', async () => {
  for (const period of [`${OLD}-P05`, `${OLD}-P13`, `${YEAR}-P01`]) expect(await failed(period)).toEqual([]);
  const { rows } = await report('tie-points', `${OLD}-P05`);
  expect(rows).toContainEqual(expect.objectContaining({ test: 'T19-obligated', right: '300.00' }));
  expect(rows).toContainEqual(expect.objectContaining({ test: 'T19-payable', right: '100.00' }));
  expect((await report('sf133', `${YEAR}-P01`)).notes).toEqual([expect.stringContaining(`${OLD} is not closed`)]);
});

it('explains a figure by its balances', async () => {
  const { makeup } = await report('sf133', `${OLD}-P12`, '&explain=2190');
  expect(makeup.map(({ account, amount }) => `${account} ${amount}`)).toEqual(['480100 200.00', '490100 100.00']);
});

it.each(['period=2026-P14', 'period=2026', 'bfy=x', 'date=2026-01-01', 'explain=9999', 'format=txt', 'asOf=999999'])(
  'refuses %s',
  async (query) => {
    const { status, text } = await get('sf133', query);
    expect([status, text]).toEqual([400, expect.stringContaining(query.split('=')[0])]);
  },
);

it('writes the bulk file once the fund has what it needs', async () => {
  const query = `period=${OLD}-P13&bfy=${OLD}`;
  expect(await get('treasury-file', query)).toMatchObject({
    status: 409,
    text: expect.stringContaining(`${OLD} / GEN lacks treasurySymbol`),
  });
  expect((await putFund({ treasurySymbol: '12X1400' })).status).toBe(400);
  await ok(putFund(KNOWN));
  const records = (await get('treasury-file', query)).text.split('\r\n');
  expect(records).toContain(
    `${OLD}12   012${OLD}${OLD} 1400000480100000000000000000020000CE DA${' '.repeat(23)}X`.padEnd(98),
  );
});

it.each(NAMES)('gives %s as CSV, Excel and PDF', async (name) => {
  const file = async (format) => (await get(name, `period=${OLD}-P12&bfy=${OLD}&format=${format}`)).text;
  expect([await file('csv'), await file('xlsx'), await file('pdf')]).toEqual(
    [/,-?[23]00\.00/, /^PK/, /^%PDF/].map((form) => expect.stringMatching(form)),
  );
});

it('prints the same through a server, beside it, and by the client', async () => {
  const { token } = served.as('clerk');
  const { text } = await get('sf133', `period=${OLD}-P12&format=csv`);
  const args = ['report', 'sf133', '--period', `${OLD}-P12`, '--format', 'csv'];
  expect(await fisc(args, { env: { FISC_URL: served.url, FISC_TOKEN: token } })).toEqual({
    code: 0,
    stdout: text,
    stderr: '',
  });
  expect(await fisc([...args, '--data', served.data])).toEqual({ code: 0, stdout: text, stderr: '' });
  const file = await clientOf(served, 'clerk').reportFile('sf133', 'csv', { period: `${OLD}-P12` });
  expect(await new Response(file.body).text()).toBe(text);
});

it("never changes a closed year's reports", async () => {
  const all = () => Promise.all(NAMES.map((name) => report(name, `${OLD}-P13`)));
  const open = await all();
  await ok(served.as('controller').post(`/v1/years/${OLD}/close`));
  const closed = await all();
  expect(closed.map(({ rows }) => rows)).toEqual(open.map(({ rows }) => rows));

  await accept(served, {
    id: 'PV-10-2',
    vendor: VENDOR.vendor,
    lines: [{ ref: 'M1-10-1', refLine: 1, amount: '150.00', final: true }],
  });
  expect(await failed(`${YEAR}-P13`)).toEqual([]);
  await ok(putFund({ treasurySymbol: '012-X-9999-000', attributes: { beaCategory: 'M' } }));
  expect(await all()).toEqual(closed);
});
