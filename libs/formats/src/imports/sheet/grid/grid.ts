import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refusal } from '@fisc/domain';
import { SHEET_LIMITS } from '../options';

/** Why a cell cannot be read, in words that follow the cell's name. It never holds the value. */
export class Fault {
  readonly kind = 'fault';
  constructor(readonly cause: string) {}
}

export interface NumberCell {
  readonly kind: 'number';
  /** In plain decimals, to the 15 digits that a spreadsheet keeps. */
  readonly text: string;
  /** With the zeros that its format adds, if it has such a format. */
  readonly padded?: string;
  readonly isPercent?: boolean;
}

/** Text is trimmed, and a blank is ''. */
export type Cell = string | NumberCell | { readonly kind: 'date'; readonly text: string } | Fault;

export interface Row {
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** A worksheet, or a text file split at one separator. */
export interface Grid {
  readonly name?: string;
  readonly separator?: string;
  /** The rows that have anything in them, from the top each time. */
  pages(): AsyncIterable<readonly Row[]>;
  /** Whether a cell is merged into the one above. It is known once all the pages have been read. */
  isMerged?(row: number, column: number): boolean;
}

export function shown(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (cell.kind === 'fault') return '#';
  return (cell.kind === 'number' ? cell.padded : undefined) ?? cell.text;
}

export const unreadable = (message: string): Refusal => new Refusal('INVALID_REQUEST', message);

export const pastLimit = (what: string, limit: number, unit: string): Refusal =>
  new Refusal('TOO_LARGE', `${what} is past the limit of ${limit.toLocaleString('en-US')} ${unit}.`);

const SPREADSHEET_ERROR = /^#(#{2,}|N\/A|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!|NAME\?)$/;
export const ERROR_CELL = new Fault('is a spreadsheet’s error in place of a value');
/** Pasted from a web page or left by joining two files, and invisible. */
const UNSEEN = /[\u200b\u2060\ufeff]/g;

export function textCell(written: string): Cell {
  if (written.length > SHEET_LIMITS.cellLength) return new Fault(`is over ${SHEET_LIMITS.cellLength} characters long`);
  const text = written.replace(UNSEEN, '').trim();
  if (text.includes('\ufffd') || text.includes('\0'))
    return new Fault('has a character that cannot be read. Save the file as UTF-8, or give --encoding');
  return SPREADSHEET_ERROR.test(text) ? ERROR_CELL : text;
}

/** Leaves out a row that is empty, since formatting alone may run to the foot of a sheet. */
export function addRow(rows: Row[], number: number, cells: readonly Cell[]): void {
  if (cells.every((cell) => cell === '')) return;
  if (number > SHEET_LIMITS.rows) throw pastLimit('The file', SHEET_LIMITS.rows, 'rows');
  if (cells.length > SHEET_LIMITS.columns) throw pastLimit(`Row ${number}`, SHEET_LIMITS.columns, 'columns');
  rows.push({ number, cells });
}

const PIECE = 32_768;

/** Bytes in small pieces, with a turn for other work before each. */
export async function* paced(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Buffer> {
  for await (const { buffer, byteOffset, length } of chunks) {
    for (let at = 0; at < length; at += PIECE) {
      await nextTurn();
      yield Buffer.from(buffer, byteOffset + at, Math.min(PIECE, length - at));
    }
  }
}
