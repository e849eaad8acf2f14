import { addDays } from '@fisc/domain';
import { pagesOf } from '../support/printed';
import { accept, ADMIN_TOKEN, furnish, ok, order, serve, VENDOR, YEAR, type Served } from '../support/served';

const BILL = 'B1-10-1';
const [{ vendor }, LAST_YEAR] = [VENDOR, YEAR - 1];
const day = (days: number) => addDays(`${YEAR - 2}-10-01`, days);

let served: Served;
let beforeReceipt: number;

const get = (path: string) => served.as('clerk').get(path);
const file = (path: string) => fetch(served.url + path, { headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
const pages = async (path: string) => pagesOf(Buffer.from(await (await file(path)).arrayBuffer()));
const fee = (amount, more = {}) => ({ fund: 'GEN', type: 'RV', source: 'FEES', amount, ...more });
const against = (amount) => [{ ref: BILL, refLine: 1, amount }];

beforeAll(async () => {
  served = await furnish(await serve());
  const admin = served.as('admin');
  await ok(admin.put('/v1/reference/RSRC', [{ source: 'FEES' }]));
  await ok(admin.put('/v1/reference/FUND', [{ bfy: LAST_YEAR, fund: 'GEN' }]));
  await ok(admin.put('/v1/reference/VEND', [{ vendor: 'ZED', name: '=1+1' }]));
  await accept(served, {
    id: BILL,
    vendor,
    date: day(0),
    dueDate: day(30),
    lines: [fee('588.40', { description: 'Permits' })],
  });
  await accept(served, { id: 'B1-10-2', vendor: 'ZED', date: day(10), dueDate: day(20), lines: [fee('72.00')] });
  beforeReceipt = await served.position();
  await accept(served, { id: 'C1-10-1', deposit: 'DT1', date: day(40), lines: against('88.40') });
  await accept(served, { id: BILL, batch: 'M', action: 'M', date: day(70), dueDate: day(100) });
  await accept(served, { id: 'WR-10-1', date: day(120), lines: against('100.00') });
  await accept(served, { id: 'B1-10-2', batch: 'X', action: 'X', date: day(130) });
});

describe('aging', () => {
  it.each([
    [-1, []],
    [0, [{ vendor, current: '588.40', outstanding: '588.40' }]],
    [39, [{ days1to30: '588.40' }, { vendor: 'ZED', days1to30: '72.00' }]],
    [69, [{ days31to60: '500.00', outstanding: '500.00' }, { days31to60: '72.00' }]],
    [70, [{ current: '500.00' }, { days31to60: '72.00' }]],
    [129, [{ days1to30: '400.00' }, { over90: '72.00' }]],
    [130, [{ vendor, outstanding: '400.00' }]],
  ])('gives what was owed on day %i, by the due dates then in force', async (days, rows) => {
    expect(await ok(get(`/v1/reports/aging?date=${day(days)}`))).toMatchObject({ date: day(days), rows });
  });

  it('stands at today by default, and knows only what was posted by asOf', async () => {
    expect((await ok(get('/v1/reports/aging'))).total).toMatchObject({ over90: '400.00', outstanding: '400.00' });
    expect((await ok(get(`/v1/reports/aging?asOf=${beforeReceipt}`))).total.over90).toBe('660.40');
    expect((await ok(get('/v1/reports/aging?asOf=0'))).rows).toEqual([]);
  });

  it('is a file in which a name stays text', async () => {
    const lines = (await (await file(`/v1/reports/aging?date=${day(39)}&format=csv`)).text()).split('\r\n');
    expect(lines[0]).toBe('vendor,name,current,days1to30,days31to60,days61to90,over90,outstanding');
    expect(lines[2]).toBe("ZED,'=1+1,0.00,72.00,0.00,0.00,0.00,72.00");
    expect((await (await file('/v1/reports/aging?format=xlsx')).text()).slice(0, 2)).toBe('PK');
  });
});

describe('printing', () => {
  it('shows what a bill has had paid and written off, now or at an earlier moment', async () => {
    const [now] = await pages(`/v1/documents/${BILL}/pdf`);
    expect(now).toEqual(
      expect.arrayContaining(['Example Gravel Company', 'Permits', '-88.40', '-100.00', 'Amount due $400.00']),
    );
    expect((await pages(`/v1/documents/${BILL}/pdf?asOf=${beforeReceipt}`))[0]).toContain('Amount due $588.40');
    expect((await pages('/v1/documents/B1-10-2/pdf'))[0]).toContain('CANCELLED');
  });

  it('prints a travel order under its own name, with its fields', async () => {
    await accept(served, order('T1-10-1', '80.00', { fields: { begin: day(0), end: day(2) } }));
    const [page] = await pages('/v1/documents/T1-10-1/pdf');
    expect(page).toEqual(expect.arrayContaining(['Travel order', `begin: ${day(0)}; end: ${day(2)}`]));
  });

  it("runs an order's items over pages, with the titles on each", async () => {
    const items = Array.from({ length: 60 }, () => ({ description: 'Stakes', quantity: '3', unitCost: '1.5' }));
    await accept(served, order('M1-10-1', '270.00', { items }));
    const printed = await pages('/v1/documents/M1-10-1/pdf');
    expect(printed.map((page) => page.includes('Unit cost'))).toEqual([true, true]);
    expect(printed.flat().filter((text) => text === '1.50')).toHaveLength(60);
    expect(printed[0]).toContain('Total $270.00');
  });
});

it.each([
  ['/v1/reports/aging?date=2026-02-30', 400],
  ['/v1/reports/aging?format=doc', 400],
  ['/v1/reports/constructor', 404],
  ['/v1/documents/C1-10-1/pdf', 404],
  ['/v1/documents/B1-10-9/pdf', 404],
])('refuses %s', async (path, status) => {
  expect((await get(path)).status).toBe(status);
});

it('refuses a deposit on anything but a receipt', async () => {
  const { status } = await served.as('clerk').post('/v1/suspense', order('M1-10-2', '1.00', { deposit: 'DT1' }));
  expect(status).toBe(400);
});
