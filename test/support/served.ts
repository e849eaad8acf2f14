import { FiscProcess, tempFolder, type Launch } from './served-process';
import { ok, ServedUser } from './served-user';

export * from './served-agency';
export * from './served-process';
export * from './served-user';

export const ADMIN_TOKEN = 'the-admin-token-of-a-test-book';

export interface Serving extends Launch {
  /** By default, a new temporary folder. */
  data?: string;
  flags?: string[];
}

/** The built `fisc serve` on a free port. It is killed, and its folder removed, when the spec file ends. */
export class Served {
  url: string;
  process: FiscProcess;
  readonly data: string;
  readonly stranger = new ServedUser(this);
  private readonly tokens = new Map([['admin', ADMIN_TOKEN]]);

  constructor(private readonly options: Serving = {}) {
    this.data = options.data ?? tempFolder();
  }

  /** The changes hold for this start only. */
  async start(changes: Omit<Serving, 'data'> = {}): Promise<this> {
    const { flags = [], under } = { ...this.options, ...changes };
    const env = { FISC_ADMIN_TOKEN: ADMIN_TOKEN, ...this.options.env, ...changes.env };
    this.process = new FiscProcess(['serve', '--data', this.data, '--port', '0', ...flags], { env, under });
    this.url = (await this.process.logged('Fisc is listening')).url;
    if (env.FISC_ADMIN_TOKEN === ADMIN_TOKEN) await this.stopTheTimer();
    return this;
  }

  stop = () => this.process.signal('SIGTERM');
  kill = () => this.process.signal('SIGKILL');

  async restart(changes?: Omit<Serving, 'data'>): Promise<this> {
    await this.stop();
    return this.start(changes);
  }

  as(user: string): ServedUser {
    if (!this.tokens.has(user)) throw new Error(`${user} has not been added`);
    return new ServedUser(this, this.tokens.get(user));
  }

  /** Adds a USER row, and issues its token. */
  async addUser(row: { user: string; [field: string]: unknown }): Promise<ServedUser> {
    await ok(this.as('admin').put('/v1/reference/USER', [row]));
    this.tokens.set(row.user, (await ok(this.as('admin').post(`/v1/users/${row.user}/tokens`))).token);
    return this.as(row.user);
  }

  /** The position and hash of the last event. */
  head = () => ok(this.as('admin').get('/v1/head'));
  position = async (): Promise<number> => (await this.head()).position;

  /** Otherwise a test that ran across 02:00 would meet a cycle that it never asked for. */
  private async stopTheTimer(): Promise<void> {
    const { body } = await this.as('admin').get('/v1/settings');
    if (body.cycleTime === '02:00') await ok(this.as('admin').put('/v1/settings', { cycleTime: null }));
  }
}

export const serve = (options?: Serving): Promise<Served> => new Served(options).start();
