import { holdsAny, invalid, notFound, requireRole, type User } from '@fisc/domain';
import {
  findTable,
  PUBLIC_TABLES,
  shownColumns,
  type ColumnType,
  type Row,
  type Table,
  type TableDescription,
} from '@fisc/projections';
import type { Book } from '../book';
import type { Selection } from '../store/table-reader';
import { cursorOf, parseCursor, parseFilters, parseValue } from './filters';
import type { Past } from './past';
import { parseMoment, positionOf, type Moment } from './moment';

export const PAGE_LIMITS = { usual: 100, most: 1_000 } as const;

/** A query as a user writes it. */
export interface TableQuery {
  readonly filters?: Readonly<Record<string, string>>;
  readonly search?: string;
  readonly from?: string;
  readonly cursor?: string;
  readonly limit?: number;
  readonly asOf?: string;
}

export interface Page {
  readonly position: number;
  readonly rows: readonly Row[];
  readonly next: string | null;
}

export interface TableExport {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: ColumnType }[];
  readonly position: number;
  readonly pages: AsyncIterable<Row[]>;
}

export function describeTables(user: User): TableDescription[] {
  return PUBLIC_TABLES.map((table) => {
    const { name, alias, about, key, readers } = table;
    const types = Object.fromEntries(shownColumns(table).map(([column, { type }]) => [column, type]));
    return {
      name,
      alias,
      about,
      key,
      columns: Object.keys(types),
      types,
      readable: !readers || holdsAny(user, readers),
    };
  });
}

export function tableNamed(name: string): Table {
  const table = findTable(name);
  if (!table) throw notFound('There is no table of that name. GET /v1/tables lists them.');
  return table;
}

export function permitReading(user: User, table: Table): void {
  if (table.readers) requireRole(user, table.readers, `read ${table.name}`);
}

/** Gives a row's shown columns, in their declared order. */
export function shower(table: Table): (row: Row) => Row {
  const names = shownColumns(table).map(([name]) => name);
  return (row) => {
    const shown: Record<string, unknown> = {};
    for (const name of names) shown[name] = row[name];
    return shown;
  };
}

function parse(table: Table, query: TableQuery): { selection: Selection; moment: Moment | undefined } {
  const { filters = {}, search, from, cursor, limit = PAGE_LIMITS.usual, asOf } = query;
  if (limit < 1 || limit > PAGE_LIMITS.most) throw invalid('limit', `must be from 1 to ${PAGE_LIMITS.most}`);
  const first = table.columns[table.key[0] ?? ''];
  const selection = {
    where: parseFilters(table, filters),
    search,
    from: from === undefined || !first ? undefined : (parseValue('from', first, from) as string | number),
    after: cursor === undefined ? undefined : parseCursor(table, cursor),
    limit,
  };
  return { selection, moment: asOf === undefined ? undefined : parseMoment(asOf) };
}

export async function readPage(book: Book, user: User, table: Table, query: TableQuery): Promise<Page> {
  const { selection, moment } = parse(table, query);
  permitReading(user, table);
  // One row more than the page holds tells whether there is a next one.
  const wider = { ...selection, limit: selection.limit + 1 };
  const past = moment && (await book.pasts.at(await positionOf(book.store, moment)));
  const { position, versions } = past
    ? { position: past.position, versions: await past.select(table, wider) }
    : await book.store.tables.select(table, wider);

  const show = shower(table);
  const rows = versions.slice(0, selection.limit).map(({ row }) => show(row));
  const last = versions.length > rows.length && rows.at(-1);
  return { position, rows, next: last ? cursorOf(table, last) : null };
}

/** Every matching row, page after page, as of one position however long the reader takes. */
export async function* pagesOf(past: Past, table: Table, selection: Omit<Selection, 'limit'>): AsyncIterable<Row[]> {
  const show = shower(table);
  for await (const page of past.pages(table, { ...selection, limit: PAGE_LIMITS.most })) {
    yield page.map(({ row }) => show(row));
  }
}

export async function exportTable(
  book: Pick<Book, 'store' | 'pasts'>,
  user: User,
  table: Table,
  query: TableQuery,
): Promise<TableExport> {
  const { selection, moment } = parse(table, query);
  permitReading(user, table);
  const position = await positionOf(book.store, moment);
  const columns = shownColumns(table).map(([name, { type }]) => ({ name, type }));
  return { name: table.name, columns, position, pages: pagesOf(await book.pasts.at(position), table, selection) };
}
