import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { fiscalYearOf, monthOf, periodsOf } from '../../data/fiscal-year';
import { useYear } from '../../data/location';
import { usePage } from '../../data/reading';
import { useMay, useSession } from '../../data/session';
import { useColumns } from '../../ui/columns';
import { DataTable, type Column } from '../../ui/data-table';
import { Loaded } from '../../ui/loaded';
import { CommandButton } from '../../ui/record-form';
import { Status } from '../../ui/values';
import { YearPanel } from './year-panel';

type Period = Pick<TableRow<'PERD'>, 'period' | 'closed'>;

function Turn({ period, closed }: Period): ReactNode {
  const verb = closed ? 'Reopen' : 'Close';
  return (
    <CommandButton
      says={`${verb}…`}
      label={`${verb} ${period}`}
      title={`${verb} ${period}`}
      verb={`${verb} the period`}
      send={(client) => (closed ? client.reopenPeriod(period) : client.closePeriod(period))}
      onDone={() => `${period} is ${closed ? 'open' : 'closed'}.`}
    >
      <p>
        {closed
          ? 'Documents and payments can then be posted to it again, which changes its figures.'
          : 'Nothing more can then be posted or paid in it. Its entries that have not yet run will be rejected.'}
      </p>
    </CommandButton>
  );
}

export function Periods(): ReactNode {
  const { forms } = useSession();
  const year = useYear() ?? fiscalYearOf(forms.period);
  const periods = periodsOf(year);
  const columns: Column<Period>[] = [
    { title: 'Period', cell: ({ period }) => <span className="code">{period}</span> },
    { title: 'Month', cell: ({ period }) => monthOf(period, forms) + (period === forms.period ? ' (now)' : '') },
    { title: 'Status', cell: ({ closed }) => <Status of={closed ? 'closed' : 'open'} /> },
    ...useColumns<Period>('PERD', ['updatedBy', 'updatedAt']),
    // A key, so that a dialog never turns into its opposite because somebody else was quicker.
    ...(useMay('controller')
      ? [{ title: 'Action', isFigure: true, cell: (row: Period) => <Turn key={String(row.closed)} {...row} /> }]
      : []),
  ];

  return (
    <YearPanel year={year}>
      <Loaded reading={usePage('PERD', { from: periods[0] })}>
        {({ rows }) => (
          <DataTable<Period>
            label="Periods"
            columns={columns}
            rows={periods.map((period) => rows.find((row) => row.period === period) ?? { period, closed: false })}
            keyOf={({ period }) => period}
            isChosen={({ period }) => period === forms.period}
          />
        )}
      </Loaded>
    </YearPanel>
  );
}
