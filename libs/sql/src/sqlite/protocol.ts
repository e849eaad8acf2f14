import type { Statement, Transaction, Value, Write } from '../database';
import { Conflict, messageOf, Unavailable } from '../errors';
import type { SqlTable } from '../sql-table';

export interface ThreadData {
  readonly file: string;
  readonly readonly: boolean;
}

/** A table's description would be copied with every commit, so a thread is sent each once, and then its name. */
export interface SentTransaction extends Omit<Transaction, 'writes'> {
  readonly writes: readonly (Omit<Write, 'table'> & { readonly table: SqlTable | string })[];
}

/** A thread answers its requests in order. */
export type Request = { readonly read: Statement } | { readonly write: SentTransaction } | 'close';
export type Reply = { readonly rows: Value[][] } | { readonly failure: Failure };

/** An error loses its class on the way between threads. */
export interface Failure {
  readonly kind: 'conflict' | 'unavailable' | 'uncertain' | 'other';
  readonly message: string;
}

export function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof Unavailable) return { kind: error.isUncertain ? 'uncertain' : 'unavailable', message };
  return { kind: error instanceof Conflict ? 'conflict' : 'other', message };
}

export function errorOf({ kind, message }: Failure): Error {
  if (kind === 'conflict') return new Conflict();
  return kind === 'other' ? new Error(message) : new Unavailable(message, kind === 'uncertain');
}
