import type { Destination, FormField, SheetStyle } from '@fisc/domain';
import type { ColumnMap } from './column-map';

export interface SheetTarget {
  readonly into: Destination;
  readonly fields: readonly FormField[];
  /** The fields that tell one document or row from the next. By default, those that are required. */
  readonly key?: readonly string[];
}

export interface SheetOptions extends SheetStyle {
  readonly format?: 'csv' | 'tsv' | 'xlsx';
  readonly map?: ColumnMap;
}

const MEBIBYTE = 2 ** 20;

/** Those of rows, columns and cells are Excel's own. */
export const SHEET_LIMITS = {
  rows: 1_048_576,
  columns: 16_384,
  cellLength: 32_767,
  rowLength: MEBIBYTE,
  /** Rows with anything in them, down to the headings. */
  titleRows: 50,
  sheets: 255,
  unpackedBytes: 512 * MEBIBYTE,
  sharedStringBytes: 96 * MEBIBYTE,
  sharedStrings: 2_000_000,
  /** Of a zip's directory, or a workbook's list of sheets or styles. */
  indexBytes: 16 * MEBIBYTE,
  mergedCells: 2_000_000,
  mapEntries: 500,
  mapText: 2_000,
} as const;
