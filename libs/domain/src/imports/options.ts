import type { Destination } from './outcome';

export const DATE_FORMATS = ['mdy', 'dmy', 'ymd'] as const;
export type DateFormat = (typeof DATE_FORMATS)[number];

export const DECIMALS = ['point', 'comma'] as const;

/** What a spreadsheet may not tell of itself. */
export interface SheetStyle {
  readonly dateFormat?: DateFormat;
  readonly decimal?: (typeof DECIMALS)[number];
  readonly encoding?: string;
  /** Which sheet of a workbook. */
  readonly sheet?: string;
}

/** How to read a file. Most need none of it. */
export interface ImportOptions<ColumnMap> extends SheetStyle {
  /** By default, documents. */
  readonly into?: Destination;
  readonly format?: string;
  /** Other people's column names, and constant values. */
  readonly map?: ColumnMap;
}
