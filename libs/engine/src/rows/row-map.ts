import type { Row, Table } from '@fisc/projections';

/** A row, and the position of the event that last changed it. */
export interface Version {
  readonly row: Row;
  readonly since: number;
}

/** A row is read and then written, and a hot one many times running. An ID that is used again is already hashed. */
const lastIds = new WeakMap<readonly string[], { readonly values: unknown[]; id: string }>();

/** These columns' values as one text. No text that Fisc accepts has a NUL in it. */
export function idOf(columns: readonly string[], row: Row): string {
  if (columns.length === 1) return String(row[columns[0] ?? '']);
  let last = lastIds.get(columns);
  if (!last) lastIds.set(columns, (last = { values: [], id: '' }));
  let isSame = last.values.length > 0;
  for (let at = 0; at < columns.length; at++) {
    const value = row[columns[at] ?? ''];
    isSame &&= value === last.values[at];
    last.values[at] = value;
  }
  return isSame ? last.id : (last.id = last.values.join('\0'));
}

/** UTF-16 puts the surrogates below U+E000; UTF-8, and so SQL, puts what they stand for above U+FFFF. */
const inByteOrder = (unit: number): number => (unit >= 0xd800 && unit < 0xe000 ? unit + 0x10000 : unit);

export function compareValues(a: unknown, b: unknown): number {
  if (typeof a !== 'string' || typeof b !== 'string') return Number(a) - Number(b);
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return inByteOrder(a.charCodeAt(at)) - inByteOrder(b.charCodeAt(at));
  }
  return a.length - b.length;
}

/** The order in which SQL gives a table's rows. */
export function compareKeys({ key }: Table, a: Row, b: Row): number {
  for (const column of key) {
    const order = compareValues(a[column], b[column]);
    if (order !== 0) return order;
  }
  return 0;
}

export function matches(row: Row, where: Row): boolean {
  return Object.entries(where).every(
    ([column, value]) =>
      row[column] === value || (typeof value === 'object' && JSON.stringify(row[column]) === JSON.stringify(value)),
  );
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

/** Something for each of some rows, by table and ID. */
export class RowMap<T> {
  readonly tables = new Map<Table, Map<string, T>>();

  get(table: Table, id: string): T | undefined {
    return this.tables.get(table)?.get(id);
  }

  set(table: Table, id: string, value: T): void {
    const rows = this.tables.get(table);
    if (rows) rows.set(id, value);
    else this.tables.set(table, new Map([[id, value]]));
  }

  delete(table: Table, id: string): void {
    this.tables.get(table)?.delete(id);
  }

  of(table: Table): ReadonlyMap<string, T> {
    return this.tables.get(table) ?? NOTHING;
  }
}
