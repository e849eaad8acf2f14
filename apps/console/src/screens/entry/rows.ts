import type { ItemView } from '@fisc/client';
import type { Typed } from '../../data/fields';
import { keyedOf, type Keyed } from './keyed';
import { LINES, numberFieldOf, type List } from './layout';

export const MOST_ROWS = 999;

export interface Row extends Keyed {
  /** Stays the same while the row is edited and others come and go. */
  readonly key: number;
  /** On a modification: the document's item that the row changes. */
  readonly item?: ItemView;
}

let issued = 0;

export const rowOf = (list: List, record: object): Row => ({ key: ++issued, ...keyedOf(list.fields, record) });

export const newRow = (typed: Typed): Row => ({ key: ++issued, typed, kept: {} });

/** Rows to follow these. Lines and items take the next numbers. */
export function blankRows(list: List, rows: readonly Row[], count = 1): Row[] {
  const name = numberFieldOf(list);
  const last = Math.max(0, ...rows.map((row, at) => Number(numberOf(list, row, at)) || 0));
  return Array.from({ length: count }, (_, at) => newRow(name ? { [name]: String(last + at + 1) } : {}));
}

/** A row that was added and left empty, which is not sent. */
export function isBlank(list: List, { typed, kept }: Row): boolean {
  const isEmpty = ([name, text]: [string, string]): boolean =>
    ['', 'false'].includes(text.trim()) || name === numberFieldOf(list);
  return Object.keys(kept).length === 0 && Object.entries(typed).every(isEmpty);
}

/** The number by which people know a row. */
export const numberOf = (list: List, { typed }: Row, at: number): string =>
  list.name === LINES ? (typed.line ?? '') : typed.item?.trim() || String(at + 1);
