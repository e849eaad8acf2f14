import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import { bytesOf, type Upload } from '../../reader';
import { SHEET_LIMITS } from '../options';
import { paced, pastLimit, unreadable } from './grid';

export interface Part {
  /** Unpacked. Reading stops at a byte more than this, so a directory that lies gains nothing. */
  readonly size: number;
  read(): AsyncIterable<Buffer>;
}

interface Entry {
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: number;
  readonly offset: number;
}

const [END, END_64] = [Buffer.from('PK\x05\x06'), Buffer.from('PK\x06\x06')];
const LONGEST_END = 66_000;
const DEFLATED = 8;
/** Stands for a number that is given elsewhere, in 64 bits. */
const WIDE = 0xffffffff;

export const damaged = (): Error => unreadable('The workbook is damaged or cut short. Save it again, and send that.');

async function* unpacked(upload: Upload, { method, checksum, size, packed, offset }: Entry): AsyncIterable<Buffer> {
  const header = await bytesOf(upload, offset, offset + 30);
  if (header.length < 30) throw damaged();
  const start = offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (packed === 0 || start + packed > upload.size) throw damaged();
  const stored = upload.read(start, start + packed);
  const chunks = method === DEFLATED ? pipeline(Readable.from(stored), createInflateRaw(), () => undefined) : stored;
  let [length, sum] = [0, 0];
  try {
    for await (const bytes of paced(chunks)) {
      [length, sum] = [length + bytes.length, crc32(bytes, sum)];
      if (length > size) throw damaged();
      yield bytes;
    }
  } catch (error) {
    throw String((error as { code?: unknown }).code).startsWith('Z_') ? damaged() : error;
  }
  if (sum !== checksum) throw damaged();
}

function wideNumbers(extra: Buffer): Buffer {
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return extra.subarray(at + 4);
}

function* entriesOf(directory: Buffer): Iterable<[path: string, Entry]> {
  for (let at = 0; at < directory.length;) {
    const extraAt = at + 46 + directory.readUInt16LE(at + 28);
    const commentAt = extraAt + directory.readUInt16LE(at + 30);
    let widened = 0;
    const numberAt = (place: number): number => {
      const narrow = directory.readUInt32LE(at + place);
      if (narrow !== WIDE) return narrow;
      return Number(wideNumbers(directory.subarray(extraAt, commentAt)).readBigUInt64LE(8 * widened++));
    };
    const [method, checksum] = [directory.readUInt16LE(at + 10), directory.readUInt32LE(at + 16)];
    const entry = { method, checksum, size: numberAt(24), packed: numberAt(20), offset: numberAt(42) };
    yield [directory.toString('utf8', at + 46, extraAt), entry];
    at = commentAt + directory.readUInt16LE(at + 32);
  }
}

async function directoryOf(upload: Upload): Promise<Buffer> {
  const tail = await bytesOf(upload, Math.max(0, upload.size - LONGEST_END), upload.size);
  const end = tail.lastIndexOf(END);
  if (end < 0) throw damaged();
  let [size, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (size === WIDE || start === WIDE) {
    const wide = tail.lastIndexOf(END_64);
    [size, start] = [Number(tail.readBigUInt64LE(wide + 40)), Number(tail.readBigUInt64LE(wide + 48))];
  }
  if (size > SHEET_LIMITS.indexBytes) throw pastLimit('The list of the file’s parts', SHEET_LIMITS.indexBytes, 'bytes');
  return bytesOf(upload, start, start + size);
}

/** A zip's parts by their paths in lower case. Each is read in place, in whatever order is needed. */
export async function partsOf(upload: Upload): Promise<Map<string, Part>> {
  const parts = new Map<string, Part>();
  let total = 0;
  try {
    for (const [path, entry] of entriesOf(await directoryOf(upload))) {
      total += entry.size;
      parts.set(path.replaceAll('\\', '/').toLowerCase(), { size: entry.size, read: () => unpacked(upload, entry) });
    }
  } catch (error) {
    // A place that the directory points to lies outside it.
    throw (error as Error).name === 'RangeError' ? damaged() : error;
  }
  if (total > SHEET_LIMITS.unpackedBytes)
    throw pastLimit('Unpacked, the workbook', SHEET_LIMITS.unpackedBytes, 'bytes');
  return parts;
}
