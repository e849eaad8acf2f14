import { bytes, lazyBytes } from './bytes';
import { csvOf, ndjsonOf, type Sheet } from './tabular';

/** The forms in which a table can be taken away. */
export const SHEET_FORMATS = {
  csv: { mediaType: 'text/csv; charset=utf-8', write: (sheet: Sheet) => bytes(csvOf(sheet)) },
  ndjson: { mediaType: 'application/x-ndjson', write: (sheet: Sheet) => bytes(ndjsonOf(sheet)) },
  xlsx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: (sheet: Sheet) => lazyBytes(async () => (await import('./xlsx/index.js')).xlsxOf(sheet)),
  },
} as const;
export type SheetFormat = keyof typeof SHEET_FORMATS;
