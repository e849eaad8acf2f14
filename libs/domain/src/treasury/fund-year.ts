import { type Period, yearOf } from '../calendar';
import { hasExpired } from '../funds/expiry';
import { type AccountBalances, closedBalances, closingPeriod } from '../ledger/closing-map';
import type { PeriodBalance } from '../ledger/lines';
import { type Money, plus, ZERO } from '../money';
import type { Fund } from '../reference/records';
import { type Bases, titleOf } from './formula';

/** One fund's fiscal year through a period: all that the reports are worked out from. */
export interface FundYear extends Bases {
  readonly fund: Fund;
  readonly period: Period;
  readonly isExpired: boolean;
  /** The earlier years with postings whose closing entries are only worked out here. */
  readonly unclosed: readonly number[];
  /** Whether the opening balances are what last year's close really posted. */
  readonly followsClose: boolean;
}

function added(start: AccountBalances, rows: readonly PeriodBalance[]): Map<string, Money> {
  const balances = new Map(start);
  for (const { account, balance } of rows) balances.set(account, plus(balances.get(account) ?? ZERO, balance));
  return balances;
}

const NONE: AccountBalances = new Map();
const isClosing = ({ period }: PeriodBalance): boolean => period === closingPeriod(yearOf(period));

/** Rolls a fund's ledger forward. A year that is not closed yet ends as the closing map would leave it. */
export function fundYearOf(
  fund: Fund,
  ledger: readonly PeriodBalance[],
  period: Period,
  closedThrough: number,
  table = NONE,
): FundYear {
  const year = yearOf(period);
  const through = ledger.filter((row) => row.period <= period);
  const ordinary = through.filter((row) => !isClosing(row));
  const inYear = (rows: readonly PeriodBalance[], wanted: number): PeriodBalance[] =>
    rows.filter((row) => yearOf(row.period) === wanted);

  const first = through.reduce((least, row) => Math.min(least, yearOf(row.period)), year);
  const unclosed: number[] = [];
  let [opening, previous] = [NONE, NONE];
  for (let earlier = first; earlier < year; earlier++) {
    const rows = inYear(ordinary, earlier);
    previous = added(opening, rows);
    const isClosed = earlier <= closedThrough;
    if (!isClosed && rows.length > 0) unclosed.push(earlier);
    const closed = isClosed
      ? added(previous, inYear(through, earlier).filter(isClosing))
      : closedBalances(previous, hasExpired(fund, earlier + 1));
    opening = new Map([...closed].filter(([, balance]) => balance !== ZERO));
  }

  return {
    fund,
    period,
    isExpired: hasExpired(fund, year),
    unclosed,
    followsClose: first < year && year - 1 <= closedThrough,
    opening,
    ending: added(opening, inYear(ordinary, year)),
    previous,
    lifetime: added(NONE, ordinary),
    posted: added(NONE, through),
    latest: added(NONE, ledger),
    table,
  };
}

export interface TrialBalanceLine {
  readonly account: string;
  readonly title: string;
  readonly beginning: Money;
  readonly ending: Money;
}

/** Each account that opened with a balance or has been posted to since. */
export function trialBalanceOf({ opening, ending }: Bases): TrialBalanceLine[] {
  return [...ending.keys()].sort().map((account) => ({
    account,
    title: titleOf(account),
    beginning: opening.get(account) ?? ZERO,
    ending: ending.get(account) ?? ZERO,
  }));
}
