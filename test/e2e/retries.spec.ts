import { furnish, ok, order, outcome, serve } from '../support/served';

let served, clerk;
beforeAll(async () => {
  served = await furnish(await serve());
  clerk = served.as('clerk');
});

const keyed = (key) => ({ 'idempotency-key': key });
const repeats = [];

/** Sends a command five times at once and once more afterwards, and gives the one answer that all must get. */
async function repeated(user, path, body, key) {
  const send = () => ok(served.as(user).post(path, body, keyed(key)));
  const [first, ...others] = await Promise.all(Array.from({ length: 5 }, send));
  const head = await served.head();
  for (const other of [...others, await send()]) expect(other).toEqual(first);
  expect(await served.head()).toEqual(head);
  repeats.push({ send, first });
  return first;
}

describe('Idempotency-Key', () => {
  it('makes one entry of a repeated NEW', async () => {
    const before = await served.head();
    await repeated('clerk', '/v1/suspense?then=run', order('M1-10-K#', 5), 'new');
    expect(await served.position()).toBe(before.position + 2);
  });

  it('holds for a bulk and a batch that each take several commits', async () => {
    const commands = Array.from({ length: 700 }, () => ({ verb: 'new', body: order('M1-10-B#', 1, { batch: 'BIG' }) }));
    expect((await repeated('clerk', '/v1/bulk', commands, 'bulk')).results).toHaveLength(700);
    const { results } = await repeated('clerk', '/v1/batches/M1-10-BIG/run', undefined, 'batch');
    expect(results.map(({ status }) => status)).toEqual(Array(700).fill('ACCPT'));
    expect(await clerk.rows('SUSF', { batch: 'BIG' })).toHaveLength(700);
  });

  it('tells the day of a batch that is scheduled from another day', async () => {
    await clerk.enter({ ...order('M1-10-DAY', 1), batch: 'DAY' });
    const [path, runOn] = ['/v1/batches/M1-10-DAY/schedule', '2999-01-01'];
    await repeated('clerk', path, { runOn }, 'day');
    expect(await clerk.rows('SUSF', { batch: 'DAY' })).toMatchObject([{ status: 'SCHED', runOn }]);
    expect((await clerk.post(path, { runOn: '2999-01-02' }, keyed('day'))).status).toBe(422);
    expect((await clerk.post('/v1/batches/M1-10-DAY/hold', { runOn })).status).toBe(400);
  });

  it('does not run a repeated cycle on what was scheduled since', async () => {
    await clerk.enter(order('M1-10-FIRST', 1), 'schedule');
    expect(await repeated('controller', '/v1/cycles', {}, 'cycle')).toMatchObject({ accepted: 1 });
    await clerk.enter(order('M1-10-LATER', 1), 'schedule');
    await ok(served.as('controller').post('/v1/cycles', {}, keyed('cycle')));
    expect(await ok(clerk.get('/v1/suspense/M1-10-LATER'))).toMatchObject({ status: 'SCHED' });
  });

  it("is not used up by a refusal, is each user's own, and fits one request", async () => {
    const other = await served.addUser({ user: 'second-clerk', roles: ['clerk'] });
    const enter = (user, id) => outcome(user.post('/v1/suspense', { id }, keyed('shared')));
    expect(await enter(clerk, 'AA-10-BUDGET')).toBe('409 DUPLICATE_ENTRY');
    expect(await enter(clerk, 'M1-10-MINE')).toBe('201');
    expect(await enter(other, 'M1-10-THEIRS')).toBe('201');
    expect(await enter(clerk, 'M1-10-ANOTHER')).toBe('422 IDEMPOTENCY_MISMATCH');
  });

  it('gives every first answer again after a crash', async () => {
    await repeated('clerk', '/v1/suspense', order('M1-10-C#', 5), 'crash');
    const head = await served.head();
    await served.kill();
    await served.start();
    for (const { send, first } of repeats) expect(await send()).toEqual(first);
    expect(await served.head()).toEqual(head);
  });
});

it('lets one of several saves with the same If-Match through', async () => {
  await clerk.enter(order('M1-10-SHARED', 1));
  const seen = { 'if-match': (await clerk.get('/v1/suspense/M1-10-SHARED')).headers.get('etag') };
  const saves = [2, 3, 4].map((amount) => clerk.put('/v1/suspense/M1-10-SHARED', order('M1-10-SHARED', amount), seen));
  expect((await Promise.all(saves.map(outcome))).sort()).toEqual(['200', '412 STALE', '412 STALE']);
});
