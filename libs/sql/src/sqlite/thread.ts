import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Statement, Transaction, Value } from '../database';
import { messageOf, Unavailable } from '../errors';
import type { SqlTable } from '../sql-table';
import { errorOf, type Reply, type Request, type ThreadData } from './protocol';

interface Waiter {
  resolve(rows: Value[][]): void;
  reject(error: Error): void;
}

/** A connection on a thread of its own, so that neither an fsync nor a long scan holds up the server. */
export class SqliteThread {
  private worker: Worker | undefined;
  private readonly waiters: Waiter[] = [];
  private readonly described = new Set<SqlTable>();

  constructor(private readonly data: ThreadData) {}

  get load(): number {
    return this.waiters.length;
  }

  read(read: Statement): Promise<Value[][]> {
    return this.send({ read });
  }

  async write({ guard, writes }: Transaction): Promise<void> {
    const named = (table: SqlTable): SqlTable | string => (this.described.has(table) ? table.name : table);
    const written = this.send({
      write: { guard, writes: writes.map(({ kind, table, values }) => ({ kind, table: named(table), values })) },
    });
    for (const { table } of writes) this.described.add(table);
    await written;
  }

  private send(request: Exclude<Request, 'close'>): Promise<Value[][]> {
    this.worker ??= this.start();
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  async close(): Promise<void> {
    if (!this.worker) return;
    this.worker.postMessage('close' satisfies Request);
    await once(this.worker, 'exit');
  }

  private start(): Worker {
    // package.json maps this name to the built file, so that the tests, which run the source, find it too.
    const worker = new Worker(require.resolve('#sqlite-thread'), { workerData: this.data });
    let cause = 'it was closed';
    worker.on('message', (reply: Reply) => {
      const waiter = this.waiters.shift();
      if ('rows' in reply) waiter?.resolve(reply.rows);
      else waiter?.reject(errorOf(reply.failure));
    });
    worker.on('error', (error) => (cause = messageOf(error)));
    worker.on('exit', () => {
      this.worker = undefined;
      this.described.clear();
      for (const waiter of this.waiters.splice(0)) waiter.reject(new Unavailable(`SQLite stopped: ${cause}`, true));
    });
    return worker;
  }
}
