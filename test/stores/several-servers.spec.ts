import { runCycleIfDue } from '@fisc/engine';
import { KEY, stoppedClock } from '../support/memory-book';
import { startPostgres } from '../support/postgres';
import { furnish, ok, order, outcome, serve, ServedUser } from '../support/served';
import { until } from '../support/until';
import { double, open, placeIn } from './places';

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, at) => make(at)));

/** Each gives the flags' variables for one book, and a way to take its log's store down. It is this file's alone. */
const SHARED_STORES = {
  async PostgreSQL() {
    const { url, halt, restart, stop } = await startPostgres();
    return { env: { FISC_DATABASE: url }, down: halt, up: restart, end: stop };
  },
  KurrentDB: () => ({
    env: { FISC_EVENT_STORE: double.url },
    down: () => double.stop(),
    up: () => double.start(),
  }),
};

describe.each(Object.keys(SHARED_STORES))('two servers on one book in %s', (name) => {
  let store, first, second;
  /** A user at the first server for an even number, and at the second for an odd one. */
  const at = (number, user = 'clerk') => new ServedUser([first, second][number % 2], first.as(user).token);

  beforeAll(async () => {
    store = await SHARED_STORES[name]();
    // Together, so that they race to found the book.
    [first, second] = await times(2, () => serve({ env: { ...store.env, FISC_KEY: KEY } }));
    await furnish(first, '1000.00');
  });
  afterAll(async () => {
    await Promise.all([first?.kill(), second?.kill()]);
    await store?.end?.();
  });

  it('spend no more than there is', async () => {
    const entries = await times(30, (n) => at(n).enter(order(`M1-10-RACE${n}`, '90.00'), 'run'));
    expect(entries.filter(({ status }) => status === 'ACCPT')).toHaveLength(11);
    for (const n of [0, 1])
      expect(await at(n).rows('ALLT')).toMatchObject([{ obligated: '990.00', available: '10.00' }]);
  });

  it('give no number twice, and skip none', async () => {
    const entries = await times(30, (n) => at(n).enter({ id: 'RQ-10-NUMBERED#' }));
    const numbers = entries.map(({ id }) => Number(id.slice(-3))).sort((a, b) => a - b);
    expect(numbers).toEqual(await times(30, (n) => n + 1));
  });

  it('record once a command that is sent to both under one key', async () => {
    const [one, other] = await times(2, (n) =>
      ok(at(n).post('/v1/suspense', { id: 'R2-10-#' }, { 'idempotency-key': 'both' })),
    );
    expect(other).toEqual(one);
    expect(await at(1).rows('SUSF', { code: 'R2' })).toHaveLength(1);
  });

  it("show each other's writes at once", async () => {
    for (let n = 0; n < 10; n++) {
      const { entry, position } = await at(n).enter({ id: `RQ-10-SEEN${n}` });
      expect(await at(n + 1).rows('SUSF', { entry })).toMatchObject([{ status: 'HELD' }]);
      expect(await at(n + 1).act(entry, 'delete')).toMatchObject({ position: position + 1 });
      expect(await ok(at(n).get(`/v1/suspense/${entry}`))).toMatchObject({ status: 'DELET' });
    }
  });

  it.each(['events', 'tables/SUSF'])("tell a subscriber to %s of each other's writes", async (feed) => {
    const headers = { authorization: `Bearer ${first.as('auditor').token}` };
    const { body } = await fetch(`${second.url}/v1/${feed}/stream?after=${await first.position()}`, { headers });
    const { entry } = await at(0).enter({ id: 'RQ-10-HEARD#' });
    let heard = '';
    for await (const text of body.pipeThrough(new TextDecoderStream())) if ((heard += text).includes(entry)) break;
    expect(heard).toContain(`"entry":"${entry}"`);
  });

  it.each([
    ['reads', (user) => user.get('/v1/head')],
    ['writes', (user) => user.post('/v1/suspense', { id: 'RQ-10-LEAVER#' })],
  ])('refuse at once a deactivated user who %s', async (user, ask) => {
    await first.addUser({ user, roles: ['clerk'] });
    await ok(ask(at(1, user)));
    await ok(at(0, 'admin').put('/v1/reference/USER', [{ user, active: false }]));
    for (const n of [1, 0]) expect(await outcome(ask(at(n, user)))).toBe('401 UNAUTHENTICATED');
  });

  it('take the oddest text without stopping', async () => {
    const long = (await times(500, (n) => String.fromCodePoint(0x20000 + ((n * 7919) % 40000)))).join('');
    for (const text of ['a\0b', 'a\ud800b', long.slice(0, 60), long]) {
      const answers = [
        await at(0).post('/v1/suspense?then=run', order('M1-10-ODD#', '0.01', { description: text })),
        await at(0).post('/v1/suspense?then=run', order('D2-10-ODD#', '0.01', { invoice: text })),
        await at(0).post('/v1/suspense?then=run', order('M1-10-ODD#', '0.01', { vendor: text })),
        await at(0, 'admin').put('/v1/reference/ORGN', [{ org: 'ODD', name: text }]),
      ];
      for (const answer of answers) expect(answer.status < 500 || answer.text).toBe(true);
    }
    for (const path of ['tables/SUSF?vendor=a%00', 'tables/SUSF?from=a%00', 'suspense/RQ-10-a%00', 'documents/a%00']) {
      expect([path, await outcome(at(0).get(`/v1/${path}`))]).toEqual([path, expect.stringMatching(/^(200|40)/)]);
    }
    expect(await outcome(first.stranger.get('/health'))).toBe('200');
  });

  it('let a quiet server in while the other is never idle', async () => {
    let [isBusy, busyWrites] = [true, 0];
    const crowd = times(16, async () => {
      for (; isBusy && busyWrites < 20_000; busyWrites++) await at(0).enter({ id: 'RX-10-BUSY#' });
    });
    try {
      for (let n = 0; n < 10; n++) await at(1).enter({ id: 'RX-10-QUIET#' });
    } finally {
      isBusy = false;
      await crowd;
    }
    // The crowd gives up at its limit, which only a starved server would have had to wait for.
    expect(busyWrites).toBeLessThan(20_000);
    expect(await at(1).rows('SUSF', { code: 'RX' })).toHaveLength(busyWrites + 10);
  });

  it('answer 503 while the store is down, say why, and recover', async () => {
    const before = await first.head();
    await store.down();
    for (const n of [0, 1]) {
      const answers = await Promise.all([
        at(n).post('/v1/suspense', { id: 'RQ-10-DOWN' }),
        at(n).get('/v1/tables/ALLT'),
        at(n).get('/health'),
      ]);
      for (const { status, headers, body, text } of answers) {
        expect([status, body.code, headers.get('retry-after')]).toEqual([
          503,
          'UNAVAILABLE',
          expect.stringMatching(/^\d+$/),
        ]);
        expect(text).toContain(name);
      }
    }
    await store.up();
    for (const n of [0, 1]) await until(async () => (await at(n).get('/health')).status === 200);
    expect(await at(1).enter({ id: 'RQ-10-DOWN' })).toMatchObject({ position: before.position + 1 });
    expect(await at(0).rows('SUSF', { id: 'RQ-10-DOWN' })).toHaveLength(1);
  });

  it('go on when one dies, with all that it acknowledged', async () => {
    const acknowledged = [];
    await times(8, async (n) => {
      while (acknowledged.length < 80) {
        const entering = at(n).enter({ id: 'RQ-10-LAST#' });
        const entry = await (n % 2 === 0 ? entering.catch(() => undefined) : entering);
        if (!entry) return;
        if (acknowledged.push(entry.id) === 40) await first.kill();
      }
    });
    expect(new Set(acknowledged).size).toBeGreaterThanOrEqual(80);
    expect(new Set(acknowledged).size).toBe(acknowledged.length);
    expect((await at(1).rows('SUSF')).map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  });
});

// In process, where the clock can be moved.
it.each(['PostgreSQL', 'KurrentDB and PostgreSQL'])(
  'runs one timed cycle a night among the servers on %s',
  async (store) => {
    const [place, runtime] = [placeIn(store), stoppedClock('2026-02-10T12:00:00Z')];
    const books = await times(3, () => open(place, { runtime }));
    const founders = await Promise.all(books.map((book) => book.found(KEY, 'admin-token')));
    expect(founders.filter(Boolean)).toHaveLength(1);
    for (const day of [11, 12, 13]) {
      runtime.time = Date.parse(`2026-02-${day}T02:00:00Z`);
      expect((await Promise.all(books.map((book) => runCycleIfDue(book)))).filter(Boolean)).toHaveLength(1);
    }
  },
);
