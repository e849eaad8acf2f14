import type { Basis } from '@fisc/client';
import { fiscalYearOf } from '../../data/fiscal-year';

export const BASES: Readonly<Record<Basis, string>> = {
  opening: 'At the start of the year',
  ending: 'At the end of the period',
  change: 'Change in the year',
  previous: 'Last year, before closing',
  lifetime: 'All years, without closing entries',
  posted: 'Posted through the period',
  latest: 'Posted in all periods',
  table: 'From the tables',
};

/** Whether what was posted in `posted` has a part in a balance of the report through `period`. */
export function countsIn(basis: Basis, period: string, posted: string): boolean {
  const year = fiscalYearOf(period);
  const start = `${year}-P01`;
  switch (basis) {
    case 'opening':
      return posted < start;
    case 'change':
      return posted >= start && posted <= period;
    case 'previous':
      return posted <= `${year - 1}-P13`;
    case 'lifetime':
      return posted <= period && !posted.endsWith('P14');
    case 'latest':
      return true;
    default:
      return posted <= period;
  }
}
