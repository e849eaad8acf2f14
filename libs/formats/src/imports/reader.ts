import type { Destination, RowProblem } from '@fisc/domain';

/** A file that can be read any number of times, since a whole column or a control total is seen before any row is used. */
export interface Upload {
  readonly size: number;
  /** From `start` up to, but not including, `end`. By default, all of it. */
  read(start?: number, end?: number): AsyncIterable<Uint8Array>;
}

export async function bytesOf(upload: Upload, start: number, end: number): Promise<Buffer> {
  const [chunks, last] = [[] as Uint8Array[], Math.min(end, upload.size)];
  if (start < last) for await (const chunk of upload.read(start, last)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export type Problem = RowProblem;

/** One document or reference row, as the body of the request that would enter it. It has yet to be validated. */
export interface Parcel {
  readonly into: Destination;
  /** Where it begins. */
  readonly row: number;
  /** Tells it from others of the same table that begin at that row of the file, as a workbook's sheets do. */
  readonly part?: string;
  readonly body: object;
  /** The format's duplicate key: what one file has loaded under it, no other file loads. */
  readonly key?: string;
  /** It goes in with these, or not at all. */
  readonly with?: readonly Parcel[];
  /** It stays `HELD`, whatever is done with the file's other entries. */
  readonly isHeld?: boolean;
  /** The row that a field came from, such as `lines[2].amount`, if that is not the first. */
  readonly rowOf?: (field: string) => number | undefined;
}

/** What a reader finds, in the file's order. A fault of the whole file is a `Refusal`, thrown before the first. */
export type Finding = Parcel | Problem;

export const isParcel = (finding: Finding): finding is Parcel => 'body' in finding;
