export const csv = (...rows: string[]): string => `${rows.join('\r\n')}\r\n`;

/** A file that arrives `piece` bytes at a time. */
export function uploadOf(file: string | Uint8Array, piece = Infinity) {
  const bytes = Buffer.from(file);
  return {
    size: bytes.length,
    async *read(start = 0, end = bytes.length) {
      for (let at = start; at < end; at += piece) yield bytes.subarray(at, Math.min(at + piece, end));
    },
  };
}
