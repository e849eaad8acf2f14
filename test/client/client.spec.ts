import { text } from 'node:stream/consumers';
import { filter, firstValueFrom, lastValueFrom, ReplaySubject, take, takeWhile, tap, toArray } from 'rxjs';
import { ConnectionError, FiscClient, FiscError, fold } from '@fisc/client';
import { accept, furnish, order, serve, YEAR } from '../support/served';
import { faultyProxy } from './proxy';

let served, proxy;
beforeAll(async () => (served = await furnish(await serve())));
beforeEach(async () => (proxy = await faultyProxy(served)));
afterEach(() => proxy.close());

const as = (user, more = {}) => new FiscClient({ url: proxy.url, token: served.as(user).token, backoff: 5, ...more });
const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);

describe('commands and queries', () => {
  it('reach every route', async () => {
    const [clerk, admin, controller] = [as('clerk'), as('admin'), as('controller')];
    const { entry } = await clerk.create(order('M$-10-A', '1.00'));
    expect(await clerk.save(entry, order(entry, '2.00'), { then: 'edit' })).toMatchObject({ status: 'SCHED' });
    expect((await clerk.preview(entry)).budget).toHaveLength(5);
    expect((await clerk.schedule(entry, { runOn: '2020-01-01' })).runOn).toBe('2020-01-01');
    expect((await controller.runCycle()).accepted).toBe(1);
    expect((await clerk.document(entry)).amount).toBe('2.00');
    expect((await clerk.history(entry)).events).toHaveLength(5);
    await clerk.copy(entry, { id: 'NO-10-A', batch: 'B' });
    expect(await clerk.ticket('NO-10-B', { count: 1, total: '2' })).toMatchObject({ total: '2.00' });
    expect((await clerk.actOnBatch('NO-10-B', 'edit')).results).toMatchObject([{ status: 'PEND1' }]);
    expect((await as('approver').return('NO-10-A~B', { reason: 'No' })).status).toBe('REJCT');
    await clerk.bulk([{ verb: 'hold', entry: 'NO-10-A~B' }]);
    expect((await clerk.entry('NO-10-A~B')).status).toBe('HELD');
    const after = await served.position();
    await controller.closePeriod(`${YEAR - 1}-P01`);
    await controller.reopenPeriod(`${YEAR - 1}-P01`);
    const { events } = await as('analyst').eventPage({ after });
    expect(events.map(({ type }) => type)).toEqual(['PeriodClosed', 'PeriodReopened']);
    await admin.putSettings({ retentionDays: 0 });
    expect((await admin.settings()).retentionDays).toBe(0);
    expect(await text(await clerk.exportTable('DVSN', 'csv', { filters: { division: 20 } }))).toMatch(
      /^division,.*\r\n20,/,
    );
    expect((await text(await as('auditor').exportEvents())).trim().split('\n')).toHaveLength(await served.position());
    expect(await clerk.health()).toEqual({ status: 'ok' });

    await admin.putReference('USER', [{ user: 'visitor' }]);
    const { token } = await admin.issueToken('visitor');
    const visitor = new FiscClient({ url: proxy.url, headers: { authorization: `Bearer ${token}` } });
    expect((await visitor.me()).user).toBe('visitor');
    await admin.revokeTokens('visitor');
    await expect(visitor.me()).rejects.toMatchObject({ status: 401 });
  });

  it('carries a command out once, however many answers are lost', async () => {
    const before = await served.position();
    proxy.faults.push('drop', 503, 'stall');
    // The stall ends by the timeout. On a busy machine a sound try may too, and then there are more.
    const clerk = as('clerk', { timeout: 1_000, retries: 12 });
    expect((await clerk.create(order('M1-10-#', '1.00'))).version).toBe(1);
    expect(await served.position()).toBe(before + 1);
  });

  it('gives up with the key under which to ask again', async () => {
    proxy.faults.push('drop', 'drop');
    const error = await as('clerk', { retries: 1 })
      .create({ id: 'M1-10-LOST' })
      .catch((error) => error);
    expect(error).toBeInstanceOf(ConnectionError);
    expect((await as('clerk').create({ id: 'M1-10-LOST' }, { idempotencyKey: error.idempotencyKey })).version).toBe(1);
  });

  it('retries neither a refusal nor the issue of a token', async () => {
    const error = await as('clerk')
      .act('AA-10-BUDGET', 'hold', { ifMatch: 99 })
      .catch((error) => error);
    expect(error).toBeInstanceOf(FiscError);
    expect(error).toMatchObject({ status: 412, code: 'STALE' });
    proxy.faults.push('drop');
    await expect(as('admin').issueToken('tax')).rejects.toBeInstanceOf(ConnectionError);
    expect(proxy.seen).toHaveLength(2);
  });

  it('reads all pages as of one position', async () => {
    const divisions = [];
    for await (const { rows } of as('clerk').pages('DVSN', { limit: 1 })) {
      divisions.push(rows[0].division);
      await as('admin').putReference('DVSN', [{ division: '30' }]);
    }
    expect(divisions).toEqual(['10', '20']);
  });
});

describe('subscriptions', () => {
  it('give every event once through cuts, silence, 503s and a restart', async () => {
    proxy.faults.push('cut', 'stall', 503, 'drop');
    const seen = new ReplaySubject<number>();
    const subscription = as('analyst', { silence: 500 })
      .events()
      .subscribe(({ position }) => seen.next(position));
    const through = (last) =>
      lastValueFrom(
        seen.pipe(
          takeWhile((position) => position < last, true),
          toArray(),
        ),
      );
    for (const disturb of [proxy.dropAll, () => served.restart(), proxy.dropAll]) {
      await through(await served.position());
      await disturb();
      await accept(served, order('M1-10-#', '1.00'));
    }
    expect(await through(await served.position())).toEqual(upTo(await served.position()));
    subscription.unsubscribe();
  });

  it('keep a whole table, when its first message is cut and rows go while the line is down', async () => {
    proxy.faults.push(503, undefined, 'cut');
    const seen = new ReplaySubject<{ position: number; rows: readonly { entry: string }[] }>();
    const subscription = as('clerk').watch('SUSF').subscribe(seen);
    expect((await firstValueFrom(seen)).rows).toEqual(await served.as('clerk').rows('SUSF'));
    proxy.dropAll();
    await served.as('admin').put('/v1/settings', { retentionDays: 0 });
    expect((await served.as('controller').post('/v1/cycles', {})).body.archived).toBeGreaterThan(0);
    const last = await served.as('clerk').enter({ id: 'RQ-10-LAST' });
    const { rows } = await firstValueFrom(seen.pipe(filter(({ position }) => position >= last.position)));
    expect(rows).toEqual(await served.as('clerk').rows('SUSF'));
    subscription.unsubscribe();
  });

  it('follow filtered changes from a position', async () => {
    const after = await served.position();
    await as('admin').putReference('DVSN', [
      { division: '10', name: 'North' },
      { division: '20', name: 'South' },
    ]);
    const changes = as('clerk').changes('DVSN', { after, filters: { division: '20' } });
    expect(await lastValueFrom(changes.pipe(take(1)))).toMatchObject({ rows: [{ name: 'South' }], removed: [] });
  });

  it('end with the refusal', async () => {
    await expect(lastValueFrom(as('analyst').events(1e9))).rejects.toMatchObject({ status: 400 });
    await expect(lastValueFrom(as('clerk').events())).rejects.toMatchObject({ status: 403 });
    await expect(lastValueFrom(as('clerk').changes('NONE'))).rejects.toMatchObject({ status: 404 });
    const deactivate = () => void served.as('admin').put('/v1/reference/USER', [{ user: 'tax', active: false }]);
    await expect(lastValueFrom(as('tax').changes('DVSN').pipe(tap(deactivate)))).rejects.toMatchObject({ status: 401 });
  });
});

it('folds each event once across a stop and a failed save', async () => {
  let stored;
  const stop = new AbortController();
  const projection = {
    initial: [],
    evolve(positions, { position }) {
      if (position === 7) stop.abort();
      return [...positions, position];
    },
    load: () => stored,
    save: (checkpoint) => void (stored = checkpoint),
  };
  await fold(as('analyst'), { ...projection, follow: true, signal: stop.signal });
  expect(stored).toEqual({ position: 7, state: upTo(7) });
  await expect(fold(as('analyst'), { ...projection, save: () => Promise.reject(new Error('Full')) })).rejects.toThrow(
    'Full',
  );
  await fold(as('analyst'), projection);
  expect(stored).toEqual({ position: await served.position(), state: upTo(await served.position()) });
});
