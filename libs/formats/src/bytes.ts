import { Readable } from 'node:stream';

type Chunks = AsyncIterable<string | Uint8Array>;

export const bytes = (chunks: Chunks): Readable => Readable.from(chunks, { objectMode: false });

/** For a writer that is loaded only when its first bytes are asked for. */
export function lazyBytes(load: () => Promise<Chunks>): Readable {
  async function* chunks(): Chunks {
    yield* await load();
  }
  return bytes(chunks());
}
