import { isUtf8 } from 'node:buffer';
import { invalid } from '@fisc/domain';
import { decode } from 'iconv-lite';
import { bytesOf, type Upload } from '../imports/reader';

const LONGEST_LINE = 4_096;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** As in RENÉ’S, in Windows-1252. The pair is also UTF-8, for letters that no name has. */
const CAPITAL_AND_QUOTE = /[\xc6-\xca][\x91-\x97]/;

export interface Line {
  /** From 1, at the top of the file. */
  readonly row: number;
  /** Without the spaces at its end. */
  readonly text: string;
  /** How many those were. Given only if it is Unicode beyond ASCII, where a letter may fill several columns. */
  readonly padding?: number;
}

/** An editor may have saved the file so. */
async function utf16Of(upload: Upload): Promise<string | undefined> {
  const [first, second] = await bytesOf(upload, 0, 2);
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

/** A character for each byte, so that each line can show its own encoding. UTF-16 is first made UTF-8. */
async function* piecesOf(upload: Upload): AsyncIterable<string> {
  const utf16 = await utf16Of(upload);
  const decoder = utf16 === undefined ? undefined : new TextDecoder(utf16);
  for await (const bytes of upload.read()) {
    yield Buffer.from(decoder?.decode(bytes, { stream: true }) ?? bytes).toString('latin1');
  }
  // The last line may lack its ending.
  yield Buffer.from(`${decoder?.decode() ?? ''}\n`).toString('latin1');
}

function lineOf(row: number, written: string): Line {
  if (!BEYOND_ASCII.test(written)) return { row, text: written.trimEnd() };
  const bytes = Buffer.from(written, 'latin1');
  if (!isUtf8(bytes) || CAPITAL_AND_QUOTE.test(written)) return { row, text: decode(bytes, 'windows-1252').trimEnd() };
  const whole = bytes.toString().replace(/^\uFEFF/, '');
  const text = whole.trimEnd();
  return { row, text, padding: whole.length - text.length };
}

/** The lines that are not blank. They may end in LF, CRLF or CR. */
export async function* linesOf(upload: Upload): AsyncIterable<Line> {
  let [row, unfinished] = [0, ''];
  const requireShort = (line: string): void => {
    if (line.length <= LONGEST_LINE) return;
    throw invalid('file', `has over ${LONGEST_LINE} characters in row ${row + 1}. It must have one record a line`);
  };
  for await (const piece of piecesOf(upload)) {
    // A CR at the end of a piece may be half of a CRLF.
    const lines = (unfinished + piece).split(/\r?\n|\r(?!$)/);
    unfinished = lines.pop() ?? '';
    for (const written of lines) {
      requireShort(written);
      const line = lineOf(++row, written);
      // DOS ends a file with Ctrl-Z.
      if (line.text !== '' && line.text !== '\u001a') yield line;
    }
    requireShort(unfinished);
  }
}

export async function firstLineOf(upload: Upload): Promise<Line | undefined> {
  for await (const line of linesOf(upload)) return line;
  return undefined;
}
