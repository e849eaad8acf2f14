import type Sqlite from 'better-sqlite3';
import { DataSource } from 'typeorm';
import type { BetterSqlite3Driver } from 'typeorm/driver/better-sqlite3/BetterSqlite3Driver.js';
import type { Database } from '../database';
import { messageOf, SetupError } from '../errors';
import { quote } from '../names';
import { alterWith, entityOf, type SqlTable } from '../sql-table';
import { prepareConnection, SqliteConnection } from './connection';
import { lock } from './lock';
import { SqliteThread } from './thread';

const PAGES_A_COPY_STEP = 2_000;

const driverOf = (orm: DataSource): Sqlite.Database =>
  (orm.driver as BetterSqlite3Driver).databaseConnection as Sqlite.Database;

const promised = <T>(work: () => T): Promise<T> =>
  new Promise((resolve) => {
    resolve(work());
  });

/**
 * A database that does all its work on this thread. Opened `frozen`, it only reads, and sees the file as it stood at
 * that moment however long a server goes on writing to it.
 */
export async function openPlainSqlite(file: string, tables: readonly SqlTable[], frozen = false): Promise<Database> {
  const orm = new DataSource({
    type: 'better-sqlite3',
    database: file,
    readonly: frozen,
    enableWAL: !frozen,
    prepareDatabase: prepareConnection,
    entities: tables.map((table) => entityOf(table, 'sqlite')),
  });
  await orm.initialize();
  const driver = driverOf(orm);
  if (frozen) driver.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
  const connection = new SqliteConnection(driver);

  return {
    orm,
    isShared: false,
    read: (statement) => promised(() => connection.read(statement)),
    readNow: (statement) => connection.read(statement),
    write: (transaction) =>
      promised(() => {
        connection.write(transaction);
      }),
    rowsOf: (columns, tuples) => ({
      sql: `SELECT ${columns.map((_, at) => `value ->> ${at}`).join(', ')} FROM json_each(?)`,
      values: [JSON.stringify(tuples)],
    }),
    appendOnly: (table) =>
      ['UPDATE', 'DELETE'].map(
        (action) =>
          `CREATE TRIGGER "${table.name}_refuse_${action.toLowerCase()}" BEFORE ${action} ON ${quote(table)} ` +
          `BEGIN SELECT RAISE(ABORT, '${table.name} is append-only'); END`,
      ),
    alter: (change) => alterWith(orm.createQueryRunner(), change),
    async copyTo(copy, onProgress) {
      await driver.backup(copy, {
        progress({ totalPages, remainingPages }) {
          onProgress(1 - remainingPages / totalPages);
          return PAGES_A_COPY_STEP;
        },
      });
    },
    close: () => orm.destroy(),
  };
}

/** The database of a book that this process alone writes to. Commits and queries run on other threads. */
export async function openSqlite(file: string, tables: readonly SqlTable[]): Promise<Database> {
  let unlock: (() => void) | undefined;
  try {
    unlock = lock(file);
    return threaded(await openPlainSqlite(file, tables), file, unlock);
  } catch (error) {
    unlock?.();
    throw error instanceof SetupError ? error : new SetupError(`${file} cannot be opened: ${messageOf(error)}.`);
  }
}

function threaded(plain: Database, file: string, unlock: () => void): Database {
  const here = new SqliteConnection(driverOf(plain.orm));
  const writer = new SqliteThread({ file, readonly: false });
  // With two readers, one long scan does not keep every other query waiting.
  const reader = (): SqliteThread => new SqliteThread({ file, readonly: true });
  const [first, second, brief] = [reader(), reader(), reader()];
  return {
    ...plain,
    readNow: (statement) => here.readOneOfMany(statement),
    read: (read) => (read.isBrief ? brief : second.load < first.load ? second : first).read(read),
    write: (transaction) => writer.write(transaction),
    async close() {
      await Promise.all([writer, first, second, brief].map((thread) => thread.close()));
      await plain.close();
      unlock();
    },
  };
}
