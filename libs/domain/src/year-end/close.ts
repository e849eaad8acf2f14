import { type Books, fiscalYearOn, type Situation } from '../books';
import { type Period, yearOf } from '../calendar';
import type { Fact } from '../events';
import type { Content } from '../lifecycle/entry';
import { illegal, Refusal } from '../refusal';

const MOST_LISTED = 100;
const NAMED_IN_TEXT = 5;

/** What keeps a year from closing. */
export interface Obstacles {
  /** The first of the year's entries that are open on the suspense file. */
  readonly openEntries: readonly string[];
  readonly openEntryCount: number;
  /** The earlier years that have postings or budgets, and are not closed. */
  readonly openYears: readonly number[];
}

/** An entry of a later date that posts to the year counts too, since the close would strand it. */
export function isOfYear(books: Books, { date, period }: Pick<Content, 'date' | 'period'>, fy: number): boolean {
  return yearOf(period) === fy || (yearOf(period) < fy && fiscalYearOn(books, date) === fy);
}

export function obstaclesTo(books: Books, fy: number, openEntries: readonly string[]): Obstacles {
  const earlier = books.fiscalYears().filter((year) => year.fy < fy && year.status !== 'closed');
  return {
    openEntries: openEntries.slice(0, MOST_LISTED),
    openEntryCount: openEntries.length,
    openYears: earlier.map((year) => year.fy),
  };
}

/** The refusal carries all that it is given, so that a program need not read the list out of the text. */
export function requireNoObstacle(fy: number, found: Obstacles): void {
  const { openEntries, openEntryCount: count, openYears } = found;
  const reasons = openYears.length > 0 ? [`Close ${openYears.join(', then ')} first.`] : [];
  if (count > 0) {
    const named = openEntries.slice(0, NAMED_IN_TEXT).join(', ');
    const rest = count > NAMED_IN_TEXT ? ` and ${count - NAMED_IN_TEXT} more` : '';
    reasons.push(`Run, delete or move to a later year what is open on the suspense file: ${named}${rest}.`);
  }
  if (reasons.length === 0) return;
  throw new Refusal('ILLEGAL_ACTION', `Fiscal year ${fy} cannot be closed yet. ${reasons.join(' ')}`, undefined, found);
}

export function requireBegun({ books, today }: Situation, fy: number): void {
  if (fy > fiscalYearOn(books, today)) throw illegal(`Fiscal year ${fy} has not begun by ${today}.`);
}

export function closeWarnings({ books, today }: Situation, fy: number): string[] {
  if (fy !== fiscalYearOn(books, today) || fy <= books.closedThrough()) return [];
  return [`Fiscal year ${fy} has not ended. Once it is closed, nothing can be posted or paid until ${fy + 1} begins.`];
}

/** Shuts every period through the year, in one event, so that no entry can slip in behind the closing entries. */
export function beginClose(situation: Situation, fy: number, openEntries: readonly string[]): Fact | undefined {
  const { books } = situation;
  if (fy <= books.closedThrough()) return undefined;
  requireBegun(situation, fy);
  requireNoObstacle(fy, obstaclesTo(books, fy, openEntries));
  const months = Array.from({ length: 13 }, (_, at): Period => `${fy}-P${String(at + 1).padStart(2, '0')}`);
  return { type: 'YearCloseStarted', data: { fy, periods: months.filter((period) => !books.isClosed(period)) } };
}

export const isClosing = (books: Books, fy: number): boolean => books.fiscalYear(fy)?.status === 'closing';
