import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { capFiles, itOnLinux } from '../support/full-disk';
import { fisc, furnish, ok, order, outcome, serve, ServedUser, tempFolder } from '../support/served';

let served, clerk;
beforeAll(async () => {
  served = await furnish(await serve());
  clerk = served.as('clerk');
});

describe('a start that cannot work says why in one line', () => {
  async function expectFailure(data, port, cause) {
    const { code, stderr } = await fisc(['serve', '--data', data, '--port', port]);
    expect({ code, lines: stderr.trimEnd().split('\n') }).toEqual({ code: 1, lines: [expect.stringMatching(cause)] });
  }

  it('on a folder that is being served', () => expectFailure(served.data, '0', /in use by another fisc/));

  it('on a port that is taken', () => expectFailure(tempFolder(), new URL(served.url).port, /Port \d+ .* is in use/));

  it('on a folder that cannot be made', () => expectFailure(join(__filename, 'data'), '0', /cannot be written to/));

  it('on a file that is not a book', async () => {
    const data = tempFolder();
    writeFileSync(join(data, 'main.sqlite'), 'not a database '.repeat(100));
    await expectFailure(data, '0', /main.sqlite cannot be opened/);
  });
});

it('does not take a blank host for every address', async () => {
  const { code, stderr } = await fisc(['serve', '--data', served.data], { env: { FISC_HOST: '' } });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/FISC_HOST.*must not be blank/)]);
});

it("prints a new book's admin token once", async () => {
  const fresh = await serve({ env: { FISC_ADMIN_TOKEN: undefined } });
  const token = (await fresh.stop()).stdout.trim().split(' ').at(-1);
  await fresh.start();
  expect(await ok(new ServedUser(fresh, token).get('/v1/me'))).toMatchObject({ user: 'admin' });
  expect((await fresh.stop()).stdout).toBe('');
});

it('warns of a wrong or missing key, and refuses only what needs it', async () => {
  const addTin = () => outcome(served.as('admin').put('/v1/reference/VEND', [{ vendor: 'NEWCO', tin: '000731943' }]));
  const [keyFile, aside] = [join(served.data, 'main.key'), join(served.data, 'aside')];
  renameSync(keyFile, aside);
  for (const [FISC_KEY, warning] of [
    ['a-key-that-belongs-to-another-book', /is not this book's/],
    [undefined, /There is no key/],
  ]) {
    await served.restart({ env: { FISC_KEY } });
    expect(served.process.log.filter(({ level }) => level !== 'info')).toMatchObject([
      { msg: expect.stringMatching(warning) },
    ]);
    expect(await clerk.rows('VEND')).toMatchObject([{ tinLast4: '1942' }]);
    expect(await addTin()).toBe('409 ILLEGAL_ACTION');
  }
  renameSync(aside, keyFile);
  await served.restart();
  expect(await addTin()).toBe('200');
});

it('finishes the request in flight on SIGTERM, and exits with 0', async () => {
  const headers = { authorization: `Bearer ${clerk.token}`, expect: '100-continue' };
  const slow = request(`${served.url}/v1/suspense?then=run`, { method: 'POST', headers });
  await once(slow, 'continue');
  const stopped = served.stop();
  await served.process.logged('Fisc is stopping');
  const [response] = await once(slow.end(JSON.stringify(order('M1-10-LAST', 1))), 'response');
  expect(response.resume().statusCode).toBe(201);
  expect((await stopped).code).toBe(0);

  await served.start();
  expect(await ok(clerk.get('/v1/documents/M1-10-LAST'))).toMatchObject({ amount: '1.00' });
});

itOnLinux('answers 503 on a full disk, loses nothing acknowledged, and recovers by itself', async () => {
  const outcomes = new Map();
  async function enterTen() {
    const ids = Array.from({ length: 10 }, (_, n) => `M1-10-F${outcomes.size + n}`);
    const enter = (id) => outcome(clerk.post('/v1/suspense?then=run', order(id, '0.07')));
    await Promise.all(ids.map(async (id) => outcomes.set(id, await enter(id))));
    return new Set(ids.map((id) => outcomes.get(id)));
  }

  await served.restart();
  capFiles(served, 1_500_000);
  while ((await enterTen()).has('201') && outcomes.size < 5_000);
  expect(new Set(outcomes.values())).toEqual(new Set(['201', '503 UNAVAILABLE']));
  expect(await outcome(clerk.get('/v1/tables/ALLT'))).toBe('200');

  capFiles(served, 0);
  await enterTen();
  expect(await outcome(served.stranger.get('/health'))).toBe('503 UNAVAILABLE');

  capFiles(served, 'unlimited');
  expect(await outcome(served.stranger.get('/health'))).toBe('200');
  expect(await enterTen()).toEqual(new Set(['201']));

  await served.kill();
  await served.start();
  const acknowledged = [...outcomes.keys()].filter((id) => outcomes.get(id) === '201');
  expect((await clerk.rows('OBLH', { amount: '0.07' })).map(({ id }) => id)).toEqual(acknowledged.sort());
});
