import { Readable } from 'node:stream';
import { invalid, type PeriodReports } from '@fisc/domain';
import { lazyBytes } from '../bytes';
import { SHEET_FORMATS, type SheetFormat } from '../sheet-formats';
import type { Sheet } from '../tabular';
import { bulkFileOf } from './bulk-file';
import type { PrintedAnswer } from './print';

export type ReportFormat = SheetFormat | 'pdf' | 'txt';
export const REPORT_FORMATS = [...Object.keys(SHEET_FORMATS), 'pdf', 'txt'];

/** The format of a report that is a file by nature. */
export const plainFormatOf = (name: string): ReportFormat | undefined => (name === 'treasury-file' ? 'txt' : undefined);

const printed = (name: string, answer: PrintedAnswer): Readable =>
  lazyBytes(async () => (await import('./print.js')).printedReport(name, answer));

export function reportFileOf(
  sheet: Sheet,
  answer: PrintedAnswer,
  format: ReportFormat,
): { name: string; mediaType: string; bytes: Readable } {
  const name = `${[sheet.name, answer.period].filter(Boolean).join('-')}.${format}`;
  if (format === 'pdf') return { name, mediaType: 'application/pdf', bytes: printed(sheet.name, answer) };
  if (format !== 'txt')
    return { name, mediaType: SHEET_FORMATS[format].mediaType, bytes: SHEET_FORMATS[format].write(sheet) };
  if (plainFormatOf(sheet.name) !== format) throw invalid('format', 'can be txt only for treasury-file');
  const file = Buffer.from(bulkFileOf(answer as PeriodReports['treasury-file']));
  return { name, mediaType: 'text/plain; charset=us-ascii', bytes: Readable.from(file) };
}
