import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first whose `initdb` takes an ICU collation. */
const OLDEST_VERSION = 15;

/** Nothing, if the program is not there. */
function printedBy(program: string, flag: string, path: string): string {
  return spawnSync(program, [flag], { encoding: 'utf8', env: { ...process.env, PATH: path } }).stdout?.trim() ?? '';
}

/** Debian keeps a folder for each version, and none of them on PATH. */
function newestFirst(versions: string): string[] {
  const names = existsSync(versions) ? readdirSync(versions) : [];
  return names.sort((a, b) => Number(b) - Number(a)).map((name) => join(versions, name, 'bin'));
}

/** The folder that holds the system's `initdb` and `pg_ctl`. */
export function findPostgres(path = process.env.PATH ?? '', debianVersions = '/usr/lib/postgresql'): string {
  const folders = [...path.split(delimiter), printedBy('pg_config', '--bindir', path), ...newestFirst(debianVersions)];
  const unfit = [];
  for (const folder of new Set(folders.filter(Boolean))) {
    if (!['initdb', 'pg_ctl'].every((program) => existsSync(join(folder, program)))) continue;
    const version = Number(/\d+/.exec(printedBy(join(folder, 'initdb'), '--version', path))?.[0]);
    if (version >= OLDEST_VERSION) return folder;
    unfit.push(version ? `${folder} has version ${version}` : `the initdb in ${folder} does not run`);
  }
  throw new Error(
    `The tests need PostgreSQL ${OLDEST_VERSION} or later, and ${unfit.join(', and ') || 'found none'}. ` +
      'Install it (on Debian or Ubuntu: apt-get install postgresql), or put its initdb and pg_ctl on PATH. ' +
      'FISC_TEST_DATABASE may name a running server instead, for all but the specs that crash one of their own.',
  );
}
