import { isFigure, SHEET_FORMATS, textOf, type Sheet, type SheetFormat } from '@fisc/formats';
import { escaped } from './escaped';
import { print } from './print';

export type PrintFormat = SheetFormat | 'table';

/** One long description must not push every row's later columns off the screen. Nothing is cut. */
const WIDEST_PADDING = 60;

/** Columns for people to read. They widen as pages come, since a table need not fit in memory. */
async function* aligned({ columns, pages }: Sheet): AsyncIterable<string> {
  const toRight = columns.map(({ type }) => isFigure(type));
  let heading = [columns.map(({ name }) => name)];
  let widths: number[] = [];
  for await (const rows of pages) {
    const lines = [...heading, ...rows.map((row) => columns.map(({ name }) => escaped(textOf(row[name]))))];
    heading = [];
    for (const cells of lines) {
      widths = cells.map((cell, at) => Math.max(widths[at] ?? 0, Math.min(cell.length, WIDEST_PADDING)));
    }
    const pad = (cell: string, at: number): string => cell[toRight[at] ? 'padStart' : 'padEnd'](widths[at] ?? 0);
    yield lines.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('');
  }
  yield heading.map((names) => `${names.join('  ')}\n`).join('');
}

async function* forTerminal(chunks: AsyncIterable<string>): AsyncIterable<string> {
  for await (const text of chunks) yield text.split(/\r?\n/).map(escaped).join('\n');
}

/** A file or a pipe gets a format's exact bytes. */
export function rendered(sheet: Sheet, format: PrintFormat, isTerminal: boolean): AsyncIterable<string | Buffer> {
  if (format === 'table') return aligned(sheet);
  if (!isTerminal) return SHEET_FORMATS[format].write(sheet);
  if (format === 'xlsx') throw new Error('An xlsx file is not text. Send it to a file: > table.xlsx');
  return forTerminal(SHEET_FORMATS[format].write(sheet).setEncoding('utf8'));
}

export async function printSheet(sheet: Sheet, format: PrintFormat): Promise<void> {
  await print(rendered(sheet, format, process.stdout.isTTY));
}
