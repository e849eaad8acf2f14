import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { percentOf, sumOf } from '../../data/amounts';
import { daysBetween } from '../../data/days';
import { Link, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useDatedRows } from '../../data/reading';
import { useColumns } from '../../ui/columns';
import { Cut } from '../../ui/cut';
import { DataTable, type Column } from '../../ui/data-table';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';
import { bandOf, BANDS } from './ages';

type Order = TableRow<'OBLH'>;

const outstandingOn = (orders: readonly Order[]): string => sumOf(orders, (order) => order.outstanding);

function Ages({ orders, day }: { orders: readonly Order[]; day: string }): ReactNode {
  const { band } = useParameters();
  const ageOf = ({ date }: Order): number => daysBetween(date, day);
  const bands = BANDS.map(({ title }, at) => {
    const within = orders.filter((order) => bandOf(ageOf(order)) === at);
    return { title, name: String(at), within, amount: outstandingOn(within) };
  });
  const [total, chosen] = [outstandingOn(orders), bands.find(({ name }) => name === band)];
  const bandColumns: Column<(typeof bands)[number]>[] = [
    {
      title: 'Age',
      cell: ({ title, name }) => <Link to={paths.budget({ view: 'ages', band: name })}>{title}</Link>,
      total: <Link to={paths.budget({ view: 'ages' })}>All ages</Link>,
    },
    {
      title: 'Share',
      cell: ({ amount }) => (
        <span className="gauge">
          <span className="bar">
            <i className="obligated" style={{ width: `${percentOf(amount, total)}%` }} />
          </span>
          <span className="figure">{percentOf(amount, total).toFixed(1)}%</span>
        </span>
      ),
    },
    { title: 'Orders', isFigure: true, cell: ({ within }) => within.length, total: orders.length },
    {
      title: 'Outstanding',
      isFigure: true,
      cell: ({ amount }) => <Amount of={amount} />,
      total: <Amount of={total} />,
    },
  ];
  const columns = useColumns<Order>('OBLH', ['id', 'vendor', 'description', 'date', 'amount', 'used', 'outstanding']);
  columns.splice(4, 0, { title: 'Days', isFigure: true, cell: ageOf });
  return (
    <>
      <Panel title={`Ages on ${day}`}>
        <DataTable label="Ages" columns={bandColumns} rows={bands} isChosen={(each) => each === chosen} />
      </Panel>
      <Panel title={`${chosen?.title ?? 'All open orders'}, the oldest first`}>
        <LongTable
          key={band}
          label="Open orders"
          columns={columns}
          rows={(chosen?.within ?? orders).toSorted((a, b) => a.date.localeCompare(b.date))}
          empty="No order is open."
        />
      </Panel>
    </>
  );
}

export function OpenObligations(): ReactNode {
  return (
    <Loaded reading={useDatedRows('OBLH', { filters: { status: 'open' } })}>
      {(open) => (
        <>
          <Cut of={open} />
          <Ages orders={open.rows} day={open.day} />
        </>
      )}
    </Loaded>
  );
}
