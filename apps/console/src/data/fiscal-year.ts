import type { Forms } from '@fisc/client';

type Now = Pick<Forms, 'today' | 'period'>;

const PERIODS_A_YEAR = 13;
const MONTHS = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });

export const fiscalYearOf = (period: string): number => Number(period.slice(0, 4));

export const periodsOf = (year: number): string[] =>
  Array.from({ length: PERIODS_A_YEAR }, (_, at) => `${year}-P${String(at + 1).padStart(2, '0')}`);

/** Counted from today's period, since a controller may not read the month in which the year starts. */
export function monthOf(period: string, { today, period: current }: Now): string {
  if (period.endsWith('P13')) return 'Year-end adjustments';
  const ordinal = (of: string): number => fiscalYearOf(of) * 12 + Number(of.slice(6));
  const month = Number(today.slice(5, 7)) - 1 + ordinal(period) - ordinal(current);
  return MONTHS.format(Date.UTC(Number(today.slice(0, 4)), month));
}
