import type { Period } from '../calendar';
import type { FundKey } from '../coding';
import type { PeriodBalance } from '../ledger/lines';
import type { Money } from '../money';

/** A year that is `closing` takes no more entries, and has yet to get all of its closing entries. */
export interface FiscalYear {
  readonly fy: number;
  readonly status: 'open' | 'closing' | 'closed';
  /** The periods that were still open when its close began, and so have yet to be depreciated. */
  readonly undepreciated: readonly Period[];
  readonly requisitionsReleased: number;
  readonly released: Money;
  readonly fundsClosed: number;
}

export interface FiscalYears {
  /** The latest year whose close has begun, or 0. No period of it, or before it, ever takes an entry again. */
  closedThrough(): number;
  fiscalYear(fy: number): FiscalYear | undefined;
  /** Those that have postings, budgets or a close, in order. */
  fiscalYears(): readonly FiscalYear[];
  ledgerOf(fund: FundKey, account?: string): readonly PeriodBalance[];
}
