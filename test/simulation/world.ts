import { actOnEntry, Book, putReference, REAL_RUNTIME } from '@fisc/engine';
import { RowCache } from '../../libs/engine/src/rows/cache';
import { Chance } from '../support/chance';
import { as, furnish, KEY, memoryStore, stoppedClock } from '../support/memory-book';
import { Link, Weather } from './network';
import { Scheduler } from './scheduler';
import { Disk, Streams } from './stores';

const ARRANGEMENTS = ['one SQL database', 'a log apart, tables shared', 'a log apart, tables apart'];

/** An allotment so small that the servers race for its last dollars. */
export const SCARCE = { bfy: 2026, program: 'SCARCE' };

/** What every run starts from: an empty database, a furnished one, and the same events as streams. */
export async function templates() {
  const store = await memoryStore();
  const image = () => ({ database: store.database, bytes: store.database.orm.driver.databaseConnection.serialize() });
  const empty = image();
  const book = await Book.open(store, { runtime: stoppedClock() });
  await furnish(book);
  await putReference(book, as('admin'), 'PGMT', [{ program: 'SCARCE', fund: 'CAP', division: 'E' }]);
  for (const code of ['BE', 'BL']) {
    const form = { id: `${code}-E-SCARCE`, lines: [{ ...SCARCE, amount: '1000.00' }] };
    await actOnEntry(book, as('clerk'), { verb: 'new', form, followUp: 'run' });
  }

  const streams = new Streams();
  const log = streams.log({ read: async (work) => work(), write: async (work) => work() });
  for await (const records of store.log.read(0))
    await log.append({ id: 'opening', after: records[0].position - 1, records });
  return { empty, furnished: image(), streams };
}

/** A server that can crash. Whoever was waiting on it then hears `CRASHED`, and another starts in its place. */
export const CRASHED = Symbol('crashed');

class Server {
  book;
  private link: Link;
  private crashed: Promise<symbol>;
  private crash: () => void;

  constructor(
    private readonly world: World,
    readonly disk: Disk,
  ) {}

  async start() {
    const { weather, chance, scheduler, streams, arrangement } = this.world;
    for (;;) {
      const link = (this.link = new Link(weather));
      const runtime = {
        now: () => scheduler.time,
        sleep: (milliseconds) => link.sleep(milliseconds),
        uuid: () => `${chance.next()}`,
        logger: {
          ...REAL_RUNTIME.logger,
          error: (details, message) => details.err && this.world.stops.push(`${message}: ${details.err.stack}`),
        },
      };
      const store = this.disk.store(link, { isShared: arrangement !== ARRANGEMENTS[2], external: streams?.log(link) });
      try {
        const book = await Book.open(store, { runtime, cache: new RowCache(chance.pick([8, 1000])) });
        await book.unlock(KEY);
        this.crashed = new Promise((resolve) => (this.crash = () => resolve(CRASHED)));
        this.book = book;
        return;
      } catch (error) {
        if (!('isUncertain' in error)) throw error;
      }
    }
  }

  ask(work) {
    return this.book ? Promise.race([work(this.book), this.crashed]) : Promise.resolve(CRASHED);
  }

  async restart() {
    this.world.weather.counts.crashes += 1;
    this.link.isDead = true;
    this.book = undefined;
    this.crash();
    // On a disk of its own, whatever the dead process was writing has ended before the next one starts.
    await this.world.scheduler.sleep(this.world.arrangement === ARRANGEMENTS[2] ? 400 : 5);
    await this.start();
  }
}

export class World {
  readonly chance: Chance;
  readonly scheduler = new Scheduler();
  readonly weather: Weather;
  readonly arrangement: string;
  readonly streams: Streams | undefined;
  readonly disks: Disk[];
  readonly servers: Server[];
  /** Why any writer stopped for good. None should. */
  readonly stops: string[] = [];

  constructor(seed: number, { furnished, streams }) {
    this.chance = new Chance(seed);
    this.weather = new Weather(this.chance, this.scheduler);
    this.arrangement = ARRANGEMENTS[seed % ARRANGEMENTS.length];
    this.streams = this.arrangement === ARRANGEMENTS[0] ? undefined : streams.copy();
    this.disks = Array.from({ length: this.arrangement === ARRANGEMENTS[2] ? 2 : 1 }, () => new Disk(furnished));
    this.servers = [new Server(this, this.disks[0]), new Server(this, this.disks.at(-1))];
  }
}
