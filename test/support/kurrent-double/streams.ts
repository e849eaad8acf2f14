const BYTES_AN_APPEND = 2 ** 20;

export interface Proposed {
  id: string;
  type: string;
  contentType: string;
  data: Uint8Array;
  metadata: Uint8Array;
}

export interface Stored extends Proposed {
  revision: number;
  /** In the whole database. */
  position: number;
  created: number;
}

/** A revision, where -1 is "no stream". */
export type Expected = number | 'any' | 'exists';

export interface Appending {
  stream: string;
  expected: Expected;
  events: Proposed[];
}

export type Outcome =
  | { kind: 'written'; revision: number; position: number }
  | { kind: 'wrong-revision'; current: number }
  | { kind: 'too-large'; limit: number };

export interface Reading {
  stream: string;
  from: number | 'start' | 'end';
  backwards: boolean;
  count: number;
}

const sizeOf = ({ type, data, metadata }: Proposed) => Buffer.byteLength(type) + data.length + metadata.length;

/** KurrentDB's rules for streams, in memory. */
export class Streams {
  private readonly streams = new Map<string, Stored[]>();
  private position = 0;

  of(stream: string): Stored[] {
    return this.streams.get(stream) ?? [];
  }

  append({ stream, expected, events }: Appending): Outcome {
    const size = events.reduce((total, event) => total + sizeOf(event), 0);
    if (size > BYTES_AN_APPEND) return { kind: 'too-large', limit: BYTES_AN_APPEND };
    const stored = this.of(stream);
    const current = stored.length - 1;

    // Only IDs are compared, and not at all when the stream is where it was expected to be.
    if (expected !== current && events.length > 0) {
      const first = typeof expected === 'number' ? expected + 1 : stored.findLastIndex(({ id }) => id === events[0].id);
      if (events.every(({ id }, at) => stored[first + at]?.id === id)) {
        const { revision, position } = stored[first + events.length - 1];
        return { kind: 'written', revision, position };
      }
    }
    const fits = expected === 'any' || expected === current || (expected === 'exists' && current >= 0);
    if (!fits) return { kind: 'wrong-revision', current };

    for (const event of events) {
      stored.push({ ...event, revision: stored.length, position: ++this.position, created: Date.now() });
    }
    this.streams.set(stream, stored);
    return { kind: 'written', revision: stored.length - 1, position: this.position };
  }

  /** Nothing, for a stream that does not exist. */
  read({ stream, from, backwards, count }: Reading): Stored[] | undefined {
    const stored = this.of(stream);
    if (stored.length === 0) return undefined;
    const start = { start: 0, end: Infinity }[from] ?? Number(from);
    if (!backwards) return stored.slice(start, start + count);
    const end = Math.min(start + 1, stored.length);
    return stored.slice(Math.max(0, end - count), end).reverse();
  }
}
