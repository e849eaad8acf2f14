import type { Coding } from '../../coding';
import type { Money } from '../../money';

/** The two parts of a bill line's `used`. */
export interface Settled {
  readonly collected: Money;
  readonly writtenOff: Money;
}

export type SourceCoding = Omit<Coding, 'boc'>;

export interface Receivables {
  settled(bill: string, line: number): Settled;
  /** What a coding and its source have collected as type RV. */
  plainRevenue(coding: SourceCoding): Money;
  /** The codings, in any fund, that have given up more of it than they collected. */
  overdrawnSources(): readonly SourceCoding[];
}
