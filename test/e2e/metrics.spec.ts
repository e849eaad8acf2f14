import { capFiles, itOnLinux } from '../support/full-disk';
import { furnish, ok, order, outcome, serve } from '../support/served';
import { until } from '../support/until';

let served, clerk;
beforeAll(async () => {
  served = await furnish(await serve());
  clerk = served.as('clerk');
});

/** Each series, with its labels, and its value. */
async function scrape(): Promise<Record<string, number>> {
  const { text } = await served.stranger.get('/metrics');
  return Object.fromEntries([...text.matchAll(/^(\w.*) (\S+)$/gm)].map(([, series, value]) => [series, Number(value)]));
}

const requests = (method, route, status, part = 'count') =>
  `fisc_http_request_duration_seconds_${part}{method="${method}",route="${route}",status="${status}"}`;

it('answers without a token, in the format of Prometheus', async () => {
  const { status, headers } = await served.stranger.get('/metrics');
  expect([status, headers.get('content-type')]).toEqual([200, 'text/plain; version=0.0.4; charset=utf-8']);
  const figures = await scrape();
  expect(figures).toMatchObject({ fisc_writable: 1, fisc_commands_waiting: 0, fisc_subscribers: 0 });
  expect(figures.process_resident_memory_bytes).toBeGreaterThan(0);
});

it('counts events and commits, and follows the head', async () => {
  const before = await scrape();
  await clerk.enter(order('M1-10-ONE', '1.00'), 'run');
  await clerk.enter(order('M1-10-TWO', '2.00'));
  const after = await scrape();
  const rise = (series) => after[series] - before[series];
  expect(after.fisc_head_position).toBe(await served.position());
  expect([rise('fisc_events_total'), rise('fisc_commits_total')]).toEqual([3, 2]);
  expect(['1', '4'].map((most) => rise(`fisc_commit_size_events_bucket{le="${most}"}`))).toEqual([1, 2]);
});

it("counts and times requests by their route's pattern, and shows nothing that a user wrote", async () => {
  await clerk.enter(order('M1-10-PRIVATE', '1.00'));
  for (let n = 0; n < 2; n++) await ok(clerk.get('/v1/suspense/M1-10-PRIVATE'));
  await clerk.get('/v1/suspense/M1-10-PRIVATE2');
  await served.stranger.get('/v1/tables/PRIVATE?vendor=PRIVATE');
  await served.stranger.get('/v1/PRIVATE');
  await served.stranger.post('/PRIVATE');
  await served.stranger.get('/PRIVATE%zz');

  const figures = await scrape();
  expect(figures).toMatchObject({
    [requests('GET', '/v1/suspense/:entry', 200)]: 2,
    [requests('GET', '/v1/suspense/:entry', 404)]: 1,
    [requests('GET', '/v1/tables/:name', 401)]: 1,
    [requests('POST', 'unmatched', 404)]: 1,
  });
  expect(figures[requests('GET', '/v1/suspense/:entry', 200, 'sum')]).toBeGreaterThan(0);
  expect(Object.keys(figures).filter((series) => /private|clerk/i.test(series))).toEqual([]);
});

it('counts subscribers as they come and go', async () => {
  const stream = await fetch(`${served.url}/v1/tables/ALLT/stream`, {
    headers: { authorization: `Bearer ${clerk.token}` },
  });
  expect((await scrape()).fisc_subscribers).toBe(1);
  await stream.body.cancel();
  await until(async () => (await scrape()).fisc_subscribers === 0);
});

itOnLinux('still answers when the book cannot be written to, and says so', async () => {
  capFiles(served, 0);
  expect(await outcome(clerk.post('/v1/suspense', order('M1-10-FULL', '1.00')))).toBe('503 UNAVAILABLE');
  expect(await scrape()).toMatchObject({ fisc_writable: 0, [requests('POST', '/v1/suspense', 503)]: 1 });
  capFiles(served, 'unlimited');
  expect((await scrape()).fisc_writable).toBe(1);
});
