import type { Coding, FundKey } from '../../coding';
import type { Money } from '../../money';

/** The two parts of a bill line's `used`. */
export interface Settled {
  readonly collected: Money;
  readonly writtenOff: Money;
}

export interface Receivables {
  settled(bill: string, line: number): Settled;
  /** What a coding and its source have collected as type RV. */
  plainRevenue(coding: Coding): Money;
  /** The same for a whole fund. */
  plainRevenueOf(fund: FundKey): Money;
}
