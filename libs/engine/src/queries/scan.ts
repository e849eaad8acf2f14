import type { Row, Table } from '@fisc/projections';
import type { Book } from '../book';

const ROWS_A_PAGE = 2_000;

/**
 * Some columns of the committed rows that match, a page at a time. Rows may change while it reads, so whatever acts on
 * the result must look at each again when it decides.
 */
export async function* scanPages<Shape, Name extends keyof Shape & string>(
  { store }: Book,
  table: Table<Shape>,
  where: Partial<Shape>,
  columns: readonly Name[],
  from?: string,
): AsyncIterable<Pick<Shape, Name>[]> {
  for (let after: Row | undefined; ;) {
    const { versions } = await store.tables.select(table as Table, { where, columns, from, after, limit: ROWS_A_PAGE });
    if (versions.length > 0) yield versions.map(({ row }) => row as Pick<Shape, Name>);
    if (versions.length < ROWS_A_PAGE) return;
    after = versions.at(-1)?.row;
  }
}

export async function scan<Shape, Name extends keyof Shape & string>(
  book: Book,
  table: Table<Shape>,
  where: Partial<Shape>,
  columns: readonly Name[],
): Promise<Pick<Shape, Name>[]> {
  const rows: Pick<Shape, Name>[] = [];
  for await (const page of scanPages(book, table, where, columns)) rows.push(...page);
  return rows;
}
