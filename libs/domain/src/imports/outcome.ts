import type { FeedReport } from './feeds';
import { LIMITS } from '../limits';
import type { Money } from '../money';
import type { ReferenceTable } from '../reference/records';
import { Refusal } from '../refusal';

/** What a file's rows become. */
export type Destination = 'documents' | ReferenceTable;

export interface RowProblem {
  /** From 1, at the top of the file. */
  readonly row: number;
  readonly text: string;
  /** Only a reader gives it: nothing is wrong, but the row repeats this many documents that the book has. */
  readonly skips?: number;
}

interface Account {
  /** Those that this file has loaded before, and reference rows that change nothing. */
  skipped: number;
  /** The sum of the lines of the documents that go in. */
  total: Money;
  /** The first of `problemCount`. */
  problems: RowProblem[];
  problemCount: number;
  /** For a feeder system's file. */
  report?: FeedReport;
}

/** The counts are of documents and reference rows. A reference row is accepted as soon as it is created. */
export interface ImportOutcome extends Account {
  created: number;
  accepted: number;
  rejected: number;
  pending: number;
}

/** What a file holds, with nothing recorded. */
export interface ImportCheck extends Account {
  /** How many would be created. */
  ready: number;
  /** The first that were read, with only the last four digits of a TIN or an account. */
  entries: { row: number; into: Destination; body: object }[];
}

/** A file is read through before any of it is loaded. `fraction` is of that phase, by the file's bytes. */
export interface ImportProgress {
  readonly phase: 'reading' | 'loading';
  readonly fraction: number;
  /** The last that was dealt with. */
  readonly row: number;
}

export function requireImportable(bytes: number): void {
  if (bytes <= LIMITS.importBytes) return;
  throw new Refusal('TOO_LARGE', `The file is larger than ${LIMITS.importBytes / 2 ** 20} MiB. Split it into several.`);
}
