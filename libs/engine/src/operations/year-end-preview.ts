import {
  type ClosePreview,
  closeWarnings,
  fundClosing,
  type FundKey,
  type Money,
  obstaclesTo,
  plus,
  requireBegun,
  requireNoObstacle,
  standingOf,
  ZERO,
} from '@fisc/domain';
import type { Book } from '../book';
import { allFunds, lapsingLines, openEntries } from '../queries/year-end';
import type { Caller } from '../writer/command';
import { permitted, withoutKey } from './commands';

const nameOf = ({ bfy, fund }: FundKey): string => `${bfy} ${fund}`;

/** What closing the year would do now, before any depreciation. It is refused where the close would be. */
export async function previewClose(book: Book, caller: Caller, fy: number): Promise<ClosePreview> {
  const { standing, warnings, isBegun } = await permitted(
    book,
    withoutKey(caller),
    'close and reopen periods',
    (session) => {
      const isBegun = fy <= session.books.closedThrough();
      if (!isBegun) requireBegun(session, fy);
      return { standing: standingOf(session.books, fy), warnings: closeWarnings(session, fy), isBegun };
    },
  );
  if (standing.status === 'closed') return { ...standing, warnings, funds: [] };
  if (!isBegun) {
    const open = await openEntries(book, fy);
    requireNoObstacle(fy, await book.read(({ books }) => obstaclesTo(books, fy, open)));
  }

  const held = new Map<string, Money>();
  for await (const lines of lapsingLines(book, fy))
    for (const line of lines) held.set(nameOf(line), plus(held.get(nameOf(line)) ?? ZERO, line.outstanding));
  const funds: ClosePreview['funds'][number][] = [];
  for (const key of await allFunds(book)) {
    const closing = await book.read(({ books }) => fundClosing(books, key, fy));
    const releases = held.get(nameOf(key)) ?? ZERO;
    if (closing.entries.length > 0 || releases !== ZERO) funds.push({ ...closing, releases });
  }
  return { ...standing, warnings, funds };
}
