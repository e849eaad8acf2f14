import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { daysBetween } from '../../data/days';
import { type BudgetRow, type Level } from '../../data/levels';
import { paths } from '../../data/paths';
import { useDatedRows, useRows } from '../../data/reading';
import { useSession } from '../../data/session';
import { reaches } from '../../data/verbs';
import { useColumns } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { Due } from '../../ui/due';
import { BAR_COLUMN, figureColumn, ROW_COLUMN } from '../budget/balances';
import { percentSpent } from '../budget/bar';
import { Glance } from './glance';

const NEARLY_SPENT_PERCENT = 90;
const DAYS_AHEAD = 14;

const columnsAt = (level: Level): Column<BudgetRow>[] =>
  [ROW_COLUMN, BAR_COLUMN, figureColumn('available')].map((column) => ({
    ...column,
    cell: (row) => column.cell({ level, row }),
  }));

export function Appropriations(): ReactNode {
  return (
    <Glance
      title="Appropriations"
      to={paths.budget()}
      empty="Nothing has been appropriated."
      reading={useRows('APPR')}
      columns={columnsAt('APPR')}
      pick={(rows) => rows.toSorted((a, b) => b.bfy - a.bfy)}
    />
  );
}

export function NearlySpent(): ReactNode {
  const { user } = useSession();
  return (
    <Glance
      title="Allotments nearly spent"
      to={paths.table('ALLT')}
      empty={`No allotment is ${NEARLY_SPENT_PERCENT}% spent.`}
      reading={useRows('ALLT')}
      columns={columnsAt('ALLT')}
      pick={(rows) =>
        rows
          .filter((row) => reaches(user, row.division))
          .filter((row) => row.available.startsWith('-') || percentSpent(row) >= NEARLY_SPENT_PERCENT)
          .sort((a, b) => b.bfy - a.bfy || percentSpent(b) - percentSpent(a))
      }
    />
  );
}

export function FallingDue(): ReactNode {
  const reading = useDatedRows('PVHT', { filters: { status: 'open' } });
  const day = reading.data?.day ?? '';
  const columns = useColumns<TableRow<'PVHT'>>('PVHT', ['id', 'vendor', 'amount']);
  columns.splice(2, 0, { title: 'Due', cell: (row) => <Due of={row} on={day} /> });
  return (
    <Glance
      title={`Vouchers due within ${DAYS_AHEAD} days${day && ` of ${day}`}`}
      to={paths.payments()}
      empty="No voucher is falling due."
      reading={reading}
      columns={columns}
      pick={(rows) =>
        rows
          .filter(({ dueDate, amount }) => !amount.startsWith('-') && daysBetween(day, dueDate) <= DAYS_AHEAD)
          .sort((a, b) => a.dueDate.localeCompare(b.dueDate))
      }
    />
  );
}
