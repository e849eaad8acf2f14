import type { Line } from './lines';

/** Stands in the further columns of a letter that was counted by its bytes. */
export const FILLER = '\0';

/** Anything else has no sure width, or is a sign of the wrong encoding. */
export const STRAY = /[^ -~\u00a0‘’“”–—°\p{Script=Latin}]|[^\0-\uffff]/u;

/**
 * The ways in which a line may lie in its columns, with a character for each column. Of the programs that write UTF-8,
 * some count an accented letter as one column and some as its bytes. A record that is padded to its length shows which.
 */
export function spacingsOf({ text, padding }: Line, length: number): string[] {
  if (padding === undefined || text.length + padding === length) return [text];
  const byBytes = text.replace(/[^ -~]/g, (letter) => letter.padEnd(Buffer.byteLength(letter), FILLER));
  // Without any padding, it may be a shorter line that has been trimmed.
  const isPadded = padding > 0 && byBytes.length + padding === length;
  return isPadded || byBytes === text ? [byBytes] : [text, byBytes];
}
