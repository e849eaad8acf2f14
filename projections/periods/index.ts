import type { BookEvent, Period } from '@fisc/domain';
import type { Projection } from '../projection';
import { boolean, code, defineTable, time, user } from '../table';

export const PERIODS = defineTable({
  name: 'PERD',
  alias: 'periods',
  about: 'The periods that have ever been closed. Any other is open, unless a later year is closed.',
  key: ['period'],
  columns: { period: code, closed: boolean, updatedBy: user, updatedAt: time },
});

function periodsChangedBy({ type, data }: BookEvent): readonly Period[] {
  if (type === 'YearCloseStarted') return data.periods;
  return type === 'PeriodClosed' || type === 'PeriodReopened' ? [data.period] : [];
}

export const periods: Projection = {
  version: 1,
  tables: [PERIODS],
  apply({ event, rows }) {
    for (const period of periodsChangedBy(event)) {
      rows.put(PERIODS, {
        period,
        closed: event.type !== 'PeriodReopened',
        updatedBy: event.user,
        updatedAt: event.at,
      });
    }
  },
};
