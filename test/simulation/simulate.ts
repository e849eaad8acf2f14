import assert from 'node:assert/strict';
import { readEvent } from '@fisc/event-log';
import { Projector } from '../../libs/engine/src/writer/projector';
import { allRows, assertIdentities, storedRows } from '../support/identities';
import { linesOf } from '../support/pages';
import { Clients, type Sent } from './clients';
import { Disk } from './stores';
import { SCARCE, World } from './world';

const CLIENTS = 4;
const REQUESTS_EACH = 6;

function assertExactlyOnce(sent: Sent[], events) {
  for (const { name, user, isKeyed, isMarked, outcome, answer } of sent) {
    const made = events.filter(
      ({ type, data }) => type === 'EntryCreated' && !data.copiedFrom && data.content.description === name,
    );
    const allowed = { answered: [1], refused: [0], unknown: [0, 1] }[outcome];
    if (isMarked)
      assert.ok(allowed.includes(made.length), `${name} was ${outcome}, and is in the log ${made.length} times`);
    if (outcome !== 'answered') continue;

    const receipts = events.filter(({ receipt }) => receipt?.key === name && receipt.step === 0);
    assert.equal(receipts.length, Number(isKeyed), `${name} has ${receipts.length} receipts`);
    if (!answer.position) continue;
    const { entry, user: by, at, data } = events[answer.position - 1] ?? {};
    const logged = [entry, by, at, data?.status ?? answer.status];
    assert.deepEqual(
      logged,
      [answer.entry, user, answer.updatedAt, answer.status],
      `${name} is not where its answer said`,
    );
  }
  const positions = sent.flatMap(({ answer }) => answer?.position ?? []);
  assert.equal(new Set(positions).size, positions.length, 'two requests were told of one event');
}

async function storm(world: World, clients: Clients) {
  const { chance, scheduler, servers, weather } = world;
  await Promise.all(servers.map((server) => server.start()));
  weather.failures = chance.pick([0, 0.05, 0.15, 0.3]) / (world.streams ? 3 : 1);
  const crashing = async () => {
    for (let crashes = chance.between(0, 2); crashes > 0; crashes--) {
      await scheduler.sleep(chance.between(0, 300));
      await chance.pick(servers).restart();
    }
  };
  await Promise.all([crashing(), ...Array.from({ length: CLIENTS }, () => clients.work(REQUESTS_EACH))]);

  weather.failures = 0;
  await scheduler.sleep(1_000);
  for (const { book } of servers) assert.equal(await book.trouble(), undefined, 'a server did not recover');
  return linesOf(servers[0].book.store.record);
}

async function judge(world: World, sent: Sent[], lines: string[], rebuilt: Disk) {
  assert.deepEqual(world.stops, [], 'a writer stopped');
  assertExactlyOnce(sent, lines.map(readEvent));
  const projector = new Projector(rebuilt.store());
  await projector.replay([lines], { withEvents: true });

  const tables = await allRows(rebuilt.store());
  assertIdentities(tables);
  const overrode = lines.some((line) => line.includes('"EntryOverridden"'));
  const { available } = tables.ALLT.find(({ program }) => program === SCARCE.program);
  assert.ok(overrode || !available.startsWith('-'), `the scarce allotment stands at ${available}`);

  const expected = await storedRows(rebuilt.store());
  for (const disk of world.disks) {
    assert.equal(
      (await disk.store().checkpoint()).hash,
      projector.head.hash,
      'the tables are not at the end of the log',
    );
    assert.deepEqual(await storedRows(disk.store()), expected, 'the tables differ from a rebuild');
  }
  return projector.head.hash;
}

/** One run: clients, two servers, and stores that fail. The same seed always gives the same run. */
export async function simulate(seed: number, templates) {
  const world = new World(seed, templates);
  const [clients, rebuilt] = [new Clients(world), new Disk(templates.empty)];
  try {
    const lines = await world.scheduler.run(storm(world, clients));
    const hash = await judge(world, clients.sent, lines, rebuilt);
    const acknowledged = clients.sent.filter(({ outcome }) => outcome === 'answered').length;
    return { hash, counts: { acknowledged, ...world.weather.counts } };
  } catch (cause) {
    throw new Error(`Seed ${seed} (${world.arrangement}): ${cause.message}\nReplay it: npm run simulate -- 1 ${seed}`, {
      cause,
    });
  } finally {
    for (const disk of [...world.disks, rebuilt]) disk.close();
  }
}
