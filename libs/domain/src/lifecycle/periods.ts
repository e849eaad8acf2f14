import { permit } from '../access';
import type { Books, Situation } from '../books';
import { nextPeriod, type Period, yearOf } from '../calendar';
import type { Fact } from '../events';
import { illegal } from '../refusal';

const isClosedForGood = (books: Books, period: Period): boolean => yearOf(period) <= books.closedThrough();

/** Ends a remedy for a closed period. */
export const orReopen = (books: Books, period: Period, advice: string): string =>
  isClosedForGood(books, period) ? ': its year is closed for good' : `, or ${advice}`;

export function firstOpenPeriod(books: Books, from: Period): Period {
  let period = from;
  while (books.isClosed(period)) period = nextPeriod(period);
  return period;
}

/** Asking for the state that a period is already in records nothing. */
export function setPeriodClosed({ books, user }: Situation, period: Period, closed: boolean): Fact[] {
  permit(user, 'close and reopen periods');
  if (books.isClosed(period) === closed) return [];
  if (isClosedForGood(books, period)) throw illegal(`Period ${period} was closed with its year, and never reopens.`);
  return [{ type: closed ? 'PeriodClosed' : 'PeriodReopened', data: { period } }];
}
