import type { Books } from '../books';
import type { FundKey } from '../coding';
import type { Fund } from '../reference/records';

export const hasExpired = (fund: Fund, year: number): boolean => fund.lastYear !== null && year > fund.lastYear;

/** No fund expires before its own year, which spares most lines the look-up. */
export function isExpiredIn(books: Books, key: FundKey, year: number): boolean {
  const fund = year > key.bfy ? books.reference('FUND', key) : undefined;
  return fund !== undefined && hasExpired(fund, year);
}

/** Whether the fund expired with a year that has been closed, so that it holds no commitment ever again. */
export const hasLapsed = (books: Books, key: FundKey): boolean => isExpiredIn(books, key, books.closedThrough() + 1);
