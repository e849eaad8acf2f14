import { furnish, ok, serve, YEAR, type Served } from '../support/served';

let served: Served;
beforeAll(async () => {
  served = await furnish(await serve());
});

const file = (series: string, ...amounts: string[]) =>
  [
    'id,vendor,bfy,program,line,boc,amount',
    ...amounts.map((amount) => `M1-10-${series}#,GRAVELCO,${YEAR},TRAILS,1,2520,${amount}`),
  ].join('\n');
const send = (text: string, query = '') => ok(served.as('clerk').post(`/v1/imports?${query}`, text));
const repeated = (row: number) => ({ row, text: expect.stringContaining('the same in every field') });

async function amountsOf(series: string) {
  const entries = await served.as('clerk').rows('SUSF');
  return entries.filter(({ id }) => id.startsWith(`M1-10-${series}`)).map(({ amount }) => amount);
}

it('loads only the mended rows of a corrected file, and says so in a check too', async () => {
  expect(await send(file('A', '1.00', 'two', '3.00'))).toMatchObject({ created: 2, problemCount: 1 });
  const corrected = file('A', '1.00', '2.00', '3.00');
  const problems = [repeated(2), repeated(4)];
  expect(await send(corrected, 'check=true')).toMatchObject({ ready: 1, problems });
  expect(await send(corrected)).toMatchObject({ created: 1, problems });
  expect(await send(corrected)).toMatchObject({ created: 0, skipped: 1, problems });
  expect(await amountsOf('A')).toEqual(['1.00', '3.00', '2.00']);
});

it('knows a document again in another order, spelling and style', async () => {
  await send(file('B', '1200.50'));
  const resaved = `Amount;BOC;Line;Program;BFY;Vendor;ID\r\n\r\n1.200,5;2520;1;trails;${YEAR};gravelco;m1 10 b#\r\n`;
  expect(await send(resaved)).toMatchObject({ created: 0, problems: [repeated(3)] });
});

it('knows a document again whose defaults are written out, or left out', async () => {
  await send(file('F', '9.00'));
  const bare = `id,action,vendor,bfy,program,boc,amount\nM1-10-F#,E,GRAVELCO,${YEAR},TRAILS,2520,9.00`;
  expect(await send(bare)).toMatchObject({ created: 0, problems: [repeated(2)] });
});

it('loads twins within a file, and the one that a later file adds to them', async () => {
  expect(await send(file('C', '5.00', '5.00', '5.O0'))).toMatchObject({ created: 2 });
  expect(await send(file('C', '5.00', '5.00', '5.00'))).toMatchObject({ created: 1, problemCount: 2 });
  expect(await amountsOf('C')).toHaveLength(3);
});

it('enters a document once when two files bring it at once', async () => {
  await Promise.all([send(file('D', '7.00')), send(`${file('D', '7.00')}\n`)]);
  expect(await amountsOf('D')).toEqual(['7.00']);
});

it('does not apply a modification again once its entry is archived', async () => {
  await send(file('E', '10.00').replace('E#', 'E1'), 'then=run');
  const raise = 'id,batch,action,line,amount\nM1-10-E1,UP,M,1,5.00';
  expect(await send(raise, 'then=run')).toMatchObject({ accepted: 1 });
  await ok(served.as('admin').put('/v1/settings', { retentionDays: 0 }));
  await ok(served.as('controller').post('/v1/cycles', {}));
  expect(await amountsOf('E')).toEqual([]);
  expect(await send(`${raise}\n`, 'then=run')).toMatchObject({ created: 0, problems: [repeated(2)] });
});
