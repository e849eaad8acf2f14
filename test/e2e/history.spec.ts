import { fisc, furnish, order, serve } from '../support/served';

let served;
beforeAll(async () => {
  served = await furnish(await serve());
  await served.as('clerk').enter(order('M1-10-1', '12.50', { description: 'Pumps\u2028\u202eX' }));
});

const history = (id) => fisc(['history', id, '--data', served.data]);

it('tells a history beside a running server, with control characters escaped', async () => {
  const { code, stdout } = await history('m1 10 1');
  expect(code).toBe(0);
  expect(stdout).toMatch(/UTC {2}clerk {2}M1-10-1\n {2}Created \(HELD\)/);
  expect(stdout).toContain('description "Pumps\\u2028\\u202eX"');
});

it.each([
  ['M1-10-2', 'No entry has ever had the ID M1-10-2'],
  ['pumps', 'is not a document ID'],
])('refuses %s', async (id, text) => {
  expect(await history(id)).toMatchObject({ code: 1, stderr: expect.stringContaining(text) });
});
