import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import type { SqlTable } from '../sql-table';
import { prepareConnection, SqliteConnection } from './connection';
import { failureOf, type Reply, type Request, type ThreadData } from './protocol';

const { file, readonly } = workerData as ThreadData;
const driver = new Sqlite(file, { readonly, fileMustExist: true });
prepareConnection(driver);
const connection = new SqliteConnection(driver);

const tables = new Map<string, SqlTable>();

function described(table: SqlTable | string): SqlTable {
  if (typeof table !== 'string') tables.set(table.name, table);
  const known = typeof table === 'string' ? tables.get(table) : table;
  if (!known) throw new Error('A table was named before it was described');
  return known;
}

function answer(request: Exclude<Request, 'close'>): Reply {
  try {
    if ('read' in request) return { rows: connection.read(request.read) };
    const { guard, writes } = request.write;
    connection.write({ guard, writes: writes.map((write) => ({ ...write, table: described(write.table) })) });
    return { rows: [] };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

parentPort?.on('message', (request: Request) => {
  if (request !== 'close') {
    parentPort?.postMessage(answer(request));
    return;
  }
  driver.close();
  parentPort?.close();
});
