import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port';
import { findPostgres } from './postgres-programs';

const run = promisify(execFile);

/** The system's PostgreSQL, on loopback and with data of its own. */
export interface Postgres {
  url: string;
  /** Crashes it and keeps its data, until `restart`. */
  halt(): Promise<void>;
  /** Crashes it if it is running, and starts it again on the same port and data. */
  restart(): Promise<void>;
  /** Ends it for good, and removes its data. */
  stop(): Promise<void>;
}

/** PostgreSQL refuses to run as root. */
function unprivileged(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** The server is a daemon, which would outlive an interrupted run. This ends it when our end of a pipe closes. */
function watchOver(programs: string, folder: string, user: object): ChildProcess {
  const script = 'read _; "$0/pg_ctl" stop -D "$1/data" --mode=immediate; rm -rf "$1"';
  const watcher = spawn('sh', ['-c', script, programs, folder], {
    ...user,
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.unref();
  return watcher;
}

export async function startPostgres(): Promise<Postgres> {
  const programs = findPostgres();
  const user = unprivileged();
  // Root's own temporary folder may be private.
  const folder = mkdtempSync(join(user.uid === undefined ? tmpdir() : '/tmp', 'fisc-postgres-'));
  if (user.uid !== undefined) chownSync(folder, user.uid, user.gid);
  const data = join(folder, 'data');
  const watcher = watchOver(programs, folder, user);

  const call = (program: string, ...flags: string[]) =>
    run(join(programs, program), ['-D', data, ...flags], {
      ...user,
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C' },
    });
  const port = await freePort();
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=200`;
  let running = false;

  async function halt() {
    if (running) await call('pg_ctl', 'stop', '--mode=immediate');
    running = false;
  }
  async function restart() {
    await halt();
    await call('pg_ctl', 'start', '--wait', '--log', join(data, 'server.log'), '-o', options);
    running = true;
  }
  async function stop() {
    watcher.kill();
    await halt();
    rmSync(folder, { recursive: true, force: true });
  }

  // A language's collation, as most installations have: it orders text differently from SQLite.
  const collation = ['--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
  await call('initdb', '--username=fisc', '--auth=trust', '--encoding=UTF8', '--no-sync', ...collation);
  await restart();
  return { url: `postgres://fisc@127.0.0.1:${port}/postgres`, halt, restart, stop };
}
