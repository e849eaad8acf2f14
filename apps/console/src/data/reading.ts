import { FiscError, type AsOf, type DocumentView, type FiscClient, type Page, type PageQuery } from '@fisc/client';
import type { TableName, TableQuery, TableRow } from '@fisc/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { SCOPES } from './cache';
import { useMoment } from './location';
import { useSession } from './session';

export type Reading<T> = UseQueryResult<T>;

interface ReadOptions {
  readonly enabled?: boolean;
  /** Goes on showing the last answer while the next is read, so that typing in a filter does not flicker. */
  readonly keepsLast?: boolean;
  /** Read again only after the user's own commands, and not whenever the book moves. */
  readonly isCostly?: boolean;
}

/** Reads at the console's moment, and again whenever the book moves. `key` must hold all that `read` depends on. */
export function useRead<T>(
  key: readonly unknown[],
  read: (client: FiscClient, at: AsOf) => Promise<T>,
  { enabled, keepsLast, isCostly }: ReadOptions = {},
): Reading<T> {
  const [{ client }, asOf] = [useSession(), useMoment()];
  return useQuery<T>({
    queryKey: [asOf !== undefined ? SCOPES.past : isCostly ? SCOPES.catalogue : SCOPES.live, asOf, ...key],
    queryFn: ({ signal }) => read(client, { asOf, signal }),
    enabled,
    placeholderData: (last, query) => (keepsLast && query?.queryKey[1] === asOf ? last : undefined),
  });
}

export function usePage<Name extends TableName>(
  table: Name,
  query: PageQuery<Name> = {},
  options?: ReadOptions,
): Reading<Page<Name>> {
  return useRead(['page', table, query], (client, at) => client.page(table, { ...query, ...at }), options);
}

/** The most rows that a screen sorts or adds up by itself. */
export const MOST_ROWS = 10_000;

export interface Rows<Row> {
  readonly rows: readonly Row[];
  /** Whether more than `MOST_ROWS` matched. Then a total of these is not the total, and the screen must say so. */
  readonly isCut: boolean;
}

export async function readRows<Name extends TableName>(
  client: FiscClient,
  table: Name,
  query: TableQuery<Name>,
): Promise<Rows<TableRow<Name>>> {
  const rows: TableRow<Name>[] = [];
  for await (const page of client.pages(table, query)) {
    rows.push(...page.rows);
    if (page.next !== null && rows.length >= MOST_ROWS) return { rows, isCut: true };
  }
  return { rows, isCut: false };
}

export function useRows<Name extends TableName>(
  table: Name,
  query: TableQuery<Name> = {},
  options?: ReadOptions,
): Reading<Rows<TableRow<Name>>> {
  return useRead(['rows', table, query], (client, at) => readRows(client, table, { ...query, ...at }), options);
}

/** Rows to be aged, with the day of the console's moment in the book's own time zone. */
export function useDatedRows<Name extends TableName>(
  table: Name,
  query: TableQuery<Name>,
): Reading<Rows<TableRow<Name>> & { readonly day: string }> {
  const { today } = useSession().forms;
  return useRead(['dated rows', table, query, today], async (client, at) => {
    // Few may read the events, but the aging report tells anybody the day of a position.
    const day = at.asOf === undefined ? today : (await client.aging(at)).date;
    return { ...(await readRows(client, table, { ...query, ...at })), day };
  });
}

/** For what may well not be there. */
export function orNull<T>(pending: Promise<T>): Promise<T | null> {
  return pending.catch((error: unknown) => {
    if (error instanceof FiscError && error.status === 404) return null;
    throw error;
  });
}

/** Null for an ID that is unknown, or half typed. */
export function findDocument(client: FiscClient, id: string, at?: AsOf): Promise<DocumentView | null> {
  return orNull(client.document(id, at)).catch((error: unknown) => {
    if (error instanceof FiscError && error.status === 400) return null;
    throw error;
  });
}

/** Nothing is read until there is an ID. */
export const useDocument = (id: string | undefined): Reading<DocumentView | null> =>
  useRead(['document', id], (client, at) => findDocument(client, id ?? '', at), { enabled: id !== undefined });
