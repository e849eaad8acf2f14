import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findPostgres } from './postgres-programs';
import { tempFolder } from './served-process';

/** A folder of programs, each of which only prints its line. */
function programs(lines: Record<string, string>, folder = tempFolder()): string {
  mkdirSync(folder, { recursive: true });
  for (const [name, line] of Object.entries(lines)) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho '${line}'\n`, { mode: 0o755 });
  }
  return folder;
}

const server = (version, folder?) => programs({ initdb: `initdb (PostgreSQL) ${version}.2`, pg_ctl: '' }, folder);

it("looks on PATH, then where pg_config says, then for Debian's newest", () => {
  const debian = tempFolder();
  const [, newest] = ['15', '17', '9.6'].map((version) => server(version, join(debian, version, 'bin')));
  const [onPath, configured] = [server(15), server(16)];
  const config = programs({ pg_config: configured });

  expect(findPostgres([config, onPath].join(delimiter), debian)).toBe(onPath);
  expect(findPostgres(config, debian)).toBe(configured);
  // The client's headers bring a pg_config, and no server.
  expect(findPostgres(programs({ pg_config: tempFolder() }), debian)).toBe(newest);
  expect(findPostgres(server(14), debian)).toBe(newest);
});

it('says what to install when there is none, or only an old one', () => {
  const absent = join(tempFolder(), 'absent');
  expect(() => findPostgres(absent, absent)).toThrow(/found none.*install postgresql.*FISC_TEST_DATABASE/);
  expect(() => findPostgres(server(14), absent)).toThrow(/15 or later, and .* has version 14/);
});
