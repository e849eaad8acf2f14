import {
  fundYearOf,
  tieResultsOf,
  yearOf,
  type FundYear,
  type OfFund,
  type Period,
  type PeriodBalance,
  type TieResult,
} from '@fisc/domain';
import { FISCAL_YEARS, FUNDS, LEDGER_BALANCES, type RowOf } from '@fisc/projections';
import type { Book } from '../../book';
import { positionOf } from '../../queries/moment';
import type { Past, Pasts } from '../../queries/past';
import { fundKey, pagesIn, type FundFilter, type Scope } from './reading';
import { tableFiguresOf, type TableFigures } from './table-figures';

const MOST_YEARS = 1_000;

/**
 * A closed year is read as the book stood at its close, so nothing that is entered or edited later can change its
 * reports.
 */
export async function scopeOf(pasts: Pasts, past: Past, period: Period, funds: FundFilter): Promise<Scope> {
  const closes = await past.select(FISCAL_YEARS, { where: { status: 'closed' }, limit: MOST_YEARS });
  const years = closes.map(({ row, since }) => ({ fy: (row as RowOf<typeof FISCAL_YEARS>).fy, since }));
  const close = years.find(({ fy }) => fy >= yearOf(period));
  const closedThrough = (close ?? years.at(-1))?.fy ?? 0;
  return { past: close ? await pasts.at(close.since) : past, period, funds, closedThrough };
}

/** Each fund with something to report, in key order. One fund's ledger is in memory at a time. */
export async function fundYearsOf(scope: Scope, tables?: TableFigures): Promise<FundYear[]> {
  const { past, period, funds, closedThrough } = scope;
  const years: FundYear[] = [];
  for await (const page of pagesIn(past, FUNDS, funds)) {
    for (const fund of page) {
      const ledger: PeriodBalance[] = [];
      for await (const rows of pagesIn(past, LEDGER_BALANCES, { bfy: fund.bfy, fund: fund.fund })) ledger.push(...rows);
      const year = fundYearOf(fund, ledger, period, closedThrough, tables?.get(fundKey(fund)));
      // Money in a table with none in the ledger is just what a tie point must find.
      if (year.ending.size > 0 || (ledger.length === 0 && year.table.size > 0)) years.push(year);
    }
  }
  return years;
}

export function rowsByFund<Row>(
  years: readonly FundYear[],
  rowsOf: (year: FundYear) => readonly Row[],
): (OfFund & Row)[] {
  return years.flatMap((year) => rowsOf(year).map((row) => ({ bfy: year.fund.bfy, fund: year.fund.fund, ...row })));
}

/** Every fund's tie points and edits for the fiscal year through a period, as the book now stands. */
export async function tiePointsOf(
  book: Pick<Book, 'store' | 'pasts'>,
  period: Period,
): Promise<(OfFund & TieResult)[]> {
  const now = await book.pasts.at(await positionOf(book.store, undefined));
  const scope = await scopeOf(book.pasts, now, period, {});
  return rowsByFund(await fundYearsOf(scope, await tableFiguresOf(scope)), (year) => tieResultsOf(year));
}
