import type { Period } from '../calendar';
import type { Coding, FundKey } from '../coding';
import type { Money } from '../money';
import type { AttributedBalance } from './attributed';
import type { Part } from './formula';
import type { TrialBalanceLine } from './fund-year';
import type { TieResult } from './tie-points';

export type OfFund = FundKey;

/** A report of the fiscal year through a period. */
export interface PeriodReport<Row> {
  /** For a closed year, that of its close. */
  readonly position: number;
  readonly period: Period;
  /** Whether the year is closed, and so the report final. */
  readonly closed: boolean;
  /** What its reader must know, in words. */
  readonly notes: readonly string[];
  readonly rows: readonly Row[];
  /** The balances behind the figure that `explain` names. */
  readonly makeup?: readonly (OfFund & Part)[];
}

export interface AllotmentStatus extends Pick<Coding, 'bfy' | 'fund' | 'division' | 'org' | 'program'> {
  readonly budgeted: Money;
  readonly reimbursed: Money;
  readonly committed: Money;
  readonly obligated: Money;
  readonly expended: Money;
  readonly available: Money;
}

/** One line of the SF 133 form. */
export interface Caption {
  readonly section: string;
  readonly line: string;
  readonly title: string;
  readonly isTotal: boolean;
}

export interface PeriodReports {
  'trial-balance': PeriodReport<OfFund & TrialBalanceLine>;
  sf133: PeriodReport<OfFund & { readonly lines: Readonly<Record<string, Money>> }> & {
    readonly form: readonly Caption[];
  };
  'tie-points': PeriodReport<OfFund & TieResult>;
  'status-of-funds': PeriodReport<AllotmentStatus>;
  'treasury-file': PeriodReport<AttributedBalance>;
}
