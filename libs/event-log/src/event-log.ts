import type { Recorded } from './chain';

/** Events that are appended all together or not at all. */
export interface Append {
  /** Unique to this attempt to write, and the same on its retries. */
  readonly id: string;
  /** The position that the log must be at. This is the only lock. */
  readonly after: number;
  readonly records: readonly Recorded[];
}

/** One book's events, in order. */
export interface EventSource {
  /** The position of the last event, or 0. */
  end(): Promise<number>;
  /** The lines after a position, in batches of bounded size. */
  lines(after: number): AsyncIterable<string[]>;
}

/** How a server that keeps losing the race to append lets the others know. */
export interface Turns {
  ask(id: string): Promise<void>;
  /** The ID of the latest ask by any server. */
  last(): Promise<string | undefined>;
}

/** A log that is kept apart from the tables. It never gives part of an append. */
export interface ExternalLog extends EventSource {
  /** A `Conflict` unless the log is at `after`. If the outcome is unknown, the same append may be made again. */
  append(append: Append): Promise<void>;
  readonly turns: Turns;
  close(): Promise<void>;
}

/** An export is the exact lines, each ended by a newline. */
export async function* exportOf(batches: AsyncIterable<readonly string[]>): AsyncIterable<string> {
  for await (const lines of batches) yield `${lines.join('\n')}\n`;
}

export async function lineAt(log: EventSource, position: number): Promise<string | undefined> {
  for await (const [line] of log.lines(position - 1)) return line;
  return undefined;
}
