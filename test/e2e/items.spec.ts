import { csv } from '../support/files';
import { furnish, ok, serve, VENDOR, YEAR, type Served } from '../support/served';

let served: Served;
beforeAll(async () => {
  served = await furnish(await serve());
});

const load = (...rows: string[]) => ok(served.as('clerk').post('/v1/imports?then=run', csv(...rows)));
const rows = (table: string) => served.as('auditor').rows(table);

it('imports an itemised order and its receiver, and shows the order as it stood before', async () => {
  const coding = `${YEAR},TRAILS,2520`;
  const ordered = await load(
    'id,vendor,receiver required,line,bfy,program,boc,item,item description,quantity,unit cost,tax percent',
    `M1-10-A#,${VENDOR.vendor},yes,1,${coding},1,Signs,5,325,8.25`,
    `M1-10-A#,${VENDOR.vendor},yes,1,${coding},2,Posts,2,10,`,
    `M1-10-A#,${VENDOR.vendor},yes,2,${coding},3,Paint,2.5,21.505,`,
    ',,,2,,,,4,Brushes,1,3,',
  );
  expect(ordered).toMatchObject({ accepted: 1, total: '1835.82', problems: [] });
  expect(await rows('OBLL')).toMatchObject([{ amount: '1779.06' }, { amount: '56.76' }]);

  const id = 'M1-10-A0000000001';
  const position = await served.position();
  const received = await load('id,line,amount,ref,ref item,quantity', `RC-10-1,,,${id},1,4`, `,,,${id},3,2.5`);
  expect(received).toMatchObject({ accepted: 1, total: '0.00', problems: [] });
  expect((await rows('OBLC')).map((row) => row.received)).toEqual(['4.000', '0.000', '2.500', '0.000']);

  const earlier = await ok(served.as('clerk').get(`/v1/documents/${id}?asOf=${position}`));
  expect(earlier.receiverRequired).toBe(true);
  expect(earlier.items[0]).toMatchObject({ description: 'Signs', received: '0.000', amount: '1759.06' });
  expect((await ok(served.as('clerk').get('/v1/tables/OBLC?received=2.5'))).rows).toMatchObject([{ item: 3 }]);
});

it.each([
  ['quantity', '1.0001'],
  ['unitCost', '-1'],
  ['discount', '-0.01'],
  ['split', [{ line: 1 }]],
  ['stock', 'PAPER'],
])("refuses an order's item whose %s is %j", async (field, value) => {
  const answer = await served.as('clerk').post('/v1/suspense', { id: 'M1-10-BAD', items: [{ [field]: value }] });
  expect(answer).toMatchObject({ status: 400, body: { detail: expect.stringContaining(`items[0].${field}`) } });
});
