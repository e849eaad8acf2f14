import type { AllotmentStatus } from '@fisc/client';
import type { ReactNode } from 'react';
import { minus, sumOf } from '../../data/amounts';
import type { Figure } from '../../data/levels';
import { readRows, useRead } from '../../data/reading';
import { columnOf } from '../../ui/columns';
import { Cut } from '../../ui/cut';
import type { Column } from '../../ui/data-table';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';
import type { Frame } from './postings';

type Change = Partial<Record<Figure, string>> & { readonly position: number; readonly period: string };

function amountOf(change: Change, figure: Figure): string {
  if (figure !== 'available') return change[figure] ?? '0.00';
  const total = (...figures: Figure[]): string => sumOf(figures, (each) => amountOf(change, each));
  return minus(total('budgeted', 'reimbursed'), total('committed', 'obligated', 'expended'));
}

interface Props {
  readonly frame: Frame;
  readonly allotment: AllotmentStatus;
  readonly figure: Figure;
}

/** Every change to one figure of an allotment, through the period. */
export function AllotmentChanges({ frame, allotment, figure }: Props): ReactNode {
  const { bfy, fund, division, org, program } = allotment;
  const query = { filters: { bfy, fund, division, org, program }, asOf: frame.position };
  const reading = useRead(
    ['changes', query],
    async (client, { signal }) => {
      const [funding, spending] = await Promise.all([
        readRows(client, 'ALLX', { ...query, signal }),
        readRows(client, 'SPDX', { ...query, signal }),
      ]);
      const rows: Change[] = [...funding.rows, ...spending.rows];
      return { rows: rows.sort((a, b) => a.position - b.position), isCut: funding.isCut || spending.isCut };
    },
    { keepsLast: true },
  );
  const columnsOf = (changes: readonly Change[]): Column<Change>[] => [
    { ...columnOf('id', 'code'), total: 'All changes' },
    columnOf('line', 'integer'),
    columnOf('date', 'date'),
    columnOf('period', 'code'),
    {
      title: 'Change',
      isFigure: true,
      cell: (change) => <Amount of={amountOf(change, figure)} />,
      total: <Amount of={sumOf(changes, (change) => amountOf(change, figure))} />,
    },
  ];
  return (
    <Loaded reading={reading}>
      {(read) => {
        const changes = read.rows.filter((row) => row.period <= frame.period && amountOf(row, figure) !== '0.00');
        return (
          <>
            <Cut of={read}>Export SPDX for the whole.</Cut>
            <LongTable label="Changes" columns={columnsOf(changes)} rows={changes} empty="Nothing has changed it." />
          </>
        );
      }}
    </Loaded>
  );
}
