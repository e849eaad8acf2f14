import {
  attributedBalancesOf,
  ATTRIBUTED_ACCOUNTS,
  formulaOfLines,
  formulaOfSide,
  invalid,
  lackedForTreasury,
} from '@fisc/domain';
import {
  makeupOf,
  periodOf,
  sf133Of,
  SF133_FORM,
  TIE_POINTS,
  tieResultsOf,
  trialBalanceOf,
  yearOf,
} from '@fisc/domain';
import type { FundYear, PeriodReports, Side } from '@fisc/domain';
import type { ColumnType } from '@fisc/projections';
import type { Past } from '../../queries/past';
import type { Report, ReportSource, ReportTerms } from '../report';
import { fundYearsOf, rowsByFund, scopeOf } from './fund-years';
import { abnormalNotes, unclosedNotes } from './notes';
import type { Scope } from './reading';
import { allotmentsThrough } from './status-of-funds';
import { tableFiguresOf } from './table-figures';

type Name = keyof PeriodReports;
type Body<N extends Name> = Omit<PeriodReports[N], 'position' | 'period' | 'closed'>;

const typed = (type: ColumnType, ...names: string[]): Report['columns'] => names.map((name) => ({ name, type }));
const FUND_COLUMNS = [...typed('integer', 'bfy'), ...typed('code', 'fund')];
const TERMS = ['period', 'bfy', 'fund'] as const;

/** Frames a report's body with the period and the position that it is of. */
function throughPeriod<N extends Name>(
  read: (scope: Scope, terms: ReportTerms, source: ReportSource) => Promise<Body<N>>,
): Report['read'] {
  return async (source, terms) => {
    const { pasts, past, today, settings } = source;
    const { period = periodOf(today, settings.fiscalYearStartMonth), bfy, fund } = terms;
    const funds = { ...(bfy !== undefined && { bfy }), ...(fund !== undefined && { fund }) };
    const scope = await scopeOf(pasts, past, period, funds);
    const closed = yearOf(period) <= scope.closedThrough;
    return { position: scope.past.position, period, closed, ...(await read(scope, terms, source)) };
  };
}

const trialBalance: Report = {
  takes: TERMS,
  columns: [
    ...FUND_COLUMNS,
    ...typed('code', 'account'),
    ...typed('text', 'title'),
    ...typed('money', 'beginning', 'ending'),
  ],
  read: throughPeriod<'trial-balance'>(async (scope) => {
    const years = await fundYearsOf(scope);
    return { notes: unclosedNotes(years), rows: rowsByFund(years, trialBalanceOf) };
  }),
};

const sf133: Report = {
  takes: [...TERMS, 'explain'],
  columns: [...FUND_COLUMNS, ...typed('code', 'line'), ...typed('text', 'title'), ...typed('money', 'amount')],
  read: throughPeriod<'sf133'>(async (scope, { explain }) => {
    if (explain !== undefined && !SF133_FORM.some(({ line }) => line === explain)) {
      throw invalid('explain', 'must be a line of the SF 133, such as 1910');
    }
    const years = await fundYearsOf(scope);
    return {
      notes: [...unclosedNotes(years), ...abnormalNotes(years)],
      rows: rowsByFund(years, (year) => [{ lines: sf133Of(year) }]),
      form: SF133_FORM,
      makeup:
        explain === undefined ? undefined : rowsByFund(years, (year) => makeupOf(formulaOfLines(year, explain), year)),
    };
  }),
  flatten: (rows) =>
    (rows as PeriodReports['sf133']['rows']).flatMap(({ bfy, fund, lines }) =>
      SF133_FORM.map(({ line, title }) => ({ bfy, fund, line, title, amount: lines[line] })),
    ),
};

const SIDES = new Map<string, Side>(
  TIE_POINTS.flatMap(({ test, left, right }) => [[`${test}.left`, left] as const, [`${test}.right`, right] as const]),
);

const tiePoints: Report = {
  takes: [...TERMS, 'explain'],
  columns: [
    ...FUND_COLUMNS,
    ...typed('text', 'test', 'title'),
    ...typed('money', 'left', 'right'),
    ...typed('boolean', 'passed'),
  ],
  read: throughPeriod<'tie-points'>(async (scope, { explain }) => {
    const side = explain === undefined ? undefined : SIDES.get(explain);
    if (explain !== undefined && !side) throw invalid('explain', 'must be a side of a test, such as T4.left');
    const years = await fundYearsOf(scope, await tableFiguresOf(scope));
    return {
      notes: [...unclosedNotes(years), ...abnormalNotes(years)],
      rows: rowsByFund(years, (year) => tieResultsOf(year)),
      makeup: side && rowsByFund(years, (year) => makeupOf(formulaOfSide(year, side), year)),
    };
  }),
};

const statusOfFunds: Report = {
  takes: TERMS,
  columns: [
    ...FUND_COLUMNS,
    ...typed('code', 'division', 'org', 'program'),
    ...typed('money', 'budgeted', 'reimbursed', 'committed', 'obligated', 'expended', 'available'),
  ],
  read: throughPeriod<'status-of-funds'>(async (scope) => ({ notes: [], rows: await allotmentsThrough(scope) })),
};

/** A year that was closed before its fund had a symbol could otherwise never have a file. */
function withSymbols(years: readonly FundYear[], present: Past): Promise<FundYear[]> {
  return present.read(({ books }) =>
    years.map((year) => {
      const lacks = lackedForTreasury(year.fund).length > 0;
      return lacks ? { ...year, fund: books.reference('FUND', year.fund) ?? year.fund } : year;
    }),
  );
}

const treasuryFile: Report = {
  takes: TERMS,
  columns: [
    ...typed('code', 'treasurySymbol', 'account', 'beginEnd'),
    ...typed('money', 'amount'),
    ...typed('code', ...Object.keys(ATTRIBUTED_ACCOUNTS)),
  ],
  read: throughPeriod<'treasury-file'>(async (scope, _terms, { past }) => {
    const years = await withSymbols(await fundYearsOf(scope), past);
    return { notes: unclosedNotes(years), rows: attributedBalancesOf(years) };
  }),
};

export const PERIOD_REPORTS: Readonly<Record<Name, Report>> = {
  'trial-balance': trialBalance,
  sf133,
  'tie-points': tiePoints,
  'status-of-funds': statusOfFunds,
  'treasury-file': treasuryFile,
};
