import { csv } from '../support/files';
import { furnish, ok, serve, TODAY, YEAR, type Served } from '../support/served';

let served: Served;
const put = (table: string, ...rows: object[]) => served.as('admin').put(`/v1/reference/${table}`, rows);
const load = (user: string, query: string, file: string) => ok(served.as(user).post(`/v1/imports?${query}`, file));

beforeAll(async () => {
  served = await furnish(await serve());
  await ok(put('PROJ', { project: 'BARN', ceiling: '8000.00' }));
});

it('imports declared fields as their types, and a project', async () => {
  const file = csv(
    'id,vendor,Fields.Begin,fields.end,fields.per diem rate,fields.mode,bfy,program,boc,project,amount',
    `T1-10-1,GRAVELCO,2/16/2026,2/20/2026,"$1,131.00",g,${YEAR},TRAILS,2520,barn,875.00`,
  );
  expect(await load('clerk', 'then=run', file)).toMatchObject({ accepted: 1, problems: [] });
  expect((await ok(served.as('clerk').get('/v1/documents/T1-10-1'))).fields).toEqual({
    begin: '2026-02-16',
    end: '2026-02-20',
    perDiemRate: '1131.00',
    mode: 'G',
  });
  expect(await served.as('clerk').rows('OBLL', { project: 'BARN' })).toMatchObject([{ id: 'T1-10-1' }]);
});

it('imports records without lines, and a field that two types declare differently as it is written', async () => {
  await ok(put('DOCT', { code: 'KY', kind: 'record', fields: [{ name: 'units', type: 'code' }] }));
  const file = csv('id,fields.units,fields.unitsUsed', 'KY-10-1,007,', 'IA-10-1,,2.5', 'IA-10-2,1,');
  expect(await load('clerk', 'then=run', file)).toMatchObject({
    accepted: 2,
    problems: [{ row: 4, text: expect.stringContaining('fields.units is not declared for type IA') }],
  });
  const records = await served.as('clerk').rows('RECD');
  expect(records.map(({ fields }) => fields)).toEqual([{ unitsUsed: 2.5 }, { units: '007' }]);
});

it('imports a recurring voucher with its lines, for the cycle to make', async () => {
  const file = csv(
    'recurring,code,division,vendor,start,until,day,program,boc,project,amount',
    `RENT,NO,10,GRAVELCO,${TODAY.slice(0, 8)}01,${TODAY},1,TRAILS,2520,BARN,900.00`,
    ',,,,,,,TRAILS,2520,,100.00',
    `BAD,PV,10,GRAVELCO,${TODAY},,1,TRAILS,2520,,1.00`,
  );
  expect(await load('admin', 'into=REPV', file)).toMatchObject({ created: 1, problems: [{ row: 4 }] });
  const counts = await ok(served.as('controller').post('/v1/cycles', {}));
  expect(Object.keys(counts)).toEqual(['archived', 'accepted', 'rejected', 'pending', 'reversed']);
  expect(await served.as('clerk').rows('SUSF', { code: 'NO' })).toMatchObject([
    { status: 'PEND1', amount: '1000.00', createdBy: 'admin' },
  ]);
});

it.each([{ recurring: 'A'.repeat(17) }, { recurring: 'A B' }, { day: 32 }, { lines: [{ amount: '1.001' }] }])(
  'refuses a recurring voucher with %j',
  async (change) => {
    const { status, text } = await put('REPV', { recurring: 'RENT', ...change });
    expect([status, text]).toEqual([400, expect.stringContaining(`[0].${Object.keys(change)[0]}`)]);
  },
);
