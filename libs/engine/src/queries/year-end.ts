import { type FundKey, isExpiredIn, isOfYear, type Money, OPEN_STATUSES, ZERO } from '@fisc/domain';
import { COMMITMENT_LINES, FUNDS, SUSPENSE } from '@fisc/projections';
import type { Book } from '../book';
import { scan, scanPages } from './scan';

export const allFunds = (book: Book): Promise<FundKey[]> => scan(book, FUNDS, {}, ['bfy', 'fund']);

export async function openEntries(book: Book, fy: number): Promise<string[]> {
  const entries: string[] = [];
  for (const status of OPEN_STATUSES) {
    for await (const page of scanPages(book, SUSPENSE, { status }, ['entry', 'state'])) {
      const own = await book.read(({ books }) => page.filter(({ state }) => isOfYear(books, state.content, fy)));
      entries.push(...own.map((row) => row.entry));
    }
  }
  return entries.sort();
}

/** The requisition lines that still hold money of a fund that does not outlast the year, a page at a time. */
export async function* lapsingLines(
  book: Book,
  fy: number,
): AsyncIterable<(FundKey & { id: string; outstanding: Money })[]> {
  for await (const page of scanPages(book, COMMITMENT_LINES, {}, ['id', 'line', 'bfy', 'fund', 'outstanding'])) {
    yield await book.read(({ books }) =>
      page.filter((row) => row.outstanding !== ZERO && isExpiredIn(books, row, fy + 1)),
    );
  }
}
