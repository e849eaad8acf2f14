import { Refusal, type Books, type FeedBook, type Money, type Permission } from '@fisc/domain';
import { linesOf, type Line } from '../fixed-width/lines';
import type { Parcel, Problem, Upload } from '../imports/reader';

const MOST_RECORDS = 500_000;

/** What goes in, or is bypassed, as a whole: a claim, a card charge or a student's payment. */
export interface Unit {
  readonly row: number;
  readonly name: string;
  readonly amount: Money | null;
  /** What its records alone show to be wrong. With any, it has no `sound`. */
  readonly problems: readonly Problem[];
  readonly sound?: {
    /** The format's duplicate key. What one file has loaded under it, no other loads. */
    readonly key: string;
    /** Whether the key is the whole file's, and not this unit's own. */
    readonly isKeyShared?: boolean;
    /** Throws a `Bypass` if the book lacks something that it needs. */
    translate(): Promise<Translation>;
  };
}

export interface Translation {
  readonly parcels: readonly Parcel[];
  readonly notes?: readonly string[];
  /** A total of the report that it counts in. */
  readonly kind?: string;
}

export interface Feed {
  readonly permissions: readonly Permission[];
  /** How a file of it begins, and no other file does. */
  readonly opening: RegExp;
  /** Without a book, the feeder's own codes stand in for ours. A fault of the whole file is thrown before the first. */
  units(upload: Upload, book: FeedBook | undefined): AsyncIterable<Unit>;
}

export class Bypass extends Error {
  constructor(
    readonly row: number,
    text: string,
  ) {
    super(text);
  }
}

/** `work` gets the book's records, if there is a book. */
export const withBooks = async <T>(book: FeedBook | undefined, work: (books?: Books) => T): Promise<T> =>
  book ? book.read(work) : work();

export const refusedFile = (text: string): Refusal =>
  new Refusal('INVALID_REQUEST', `${text} Nothing was loaded.`, 'file');

export const refusedAt = (problems: readonly Problem[]): Refusal =>
  refusedFile(problems.map(({ row, text }) => `Row ${row}: ${text}`).join(' '));

/** The file's records, within the limit on their number. */
export async function* recordsOf(upload: Upload): AsyncIterable<Line> {
  let count = 0;
  for await (const line of linesOf(upload)) {
    if (++count > MOST_RECORDS) throw refusedFile(`The file has over ${MOST_RECORDS} records. Split it into several.`);
    yield line;
  }
  if (count === 0) throw refusedFile('The file has no records.');
}

/** Runs of records that belong together. A run keeps only its first `most + 1`, which shows that it has too many. */
export async function* runsOf(
  lines: AsyncIterable<Line>,
  begins: (line: Line, first: Line) => boolean,
  most: number,
): AsyncIterable<[Line, ...Line[]]> {
  let run: [Line, ...Line[]] | undefined;
  for await (const line of lines) {
    if (run && !begins(line, run[0])) {
      if (run.length <= most) run.push(line);
      continue;
    }
    if (run) yield run;
    run = [line];
  }
  if (run) yield run;
}

export const maskedTin = (tin: string): string => `*****${tin.slice(-4)}`;
