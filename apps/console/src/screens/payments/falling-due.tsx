import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { daysBetween } from '../../data/days';
import { useDatedRows } from '../../data/reading';
import { Cut } from '../../ui/cut';
import { useColumns } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { counted } from '../../ui/labels';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';
import { bandOf, BANDS, soonestFirst } from './due';

type Voucher = TableRow<'PVHT'>;

function Bands({ vouchers, today }: { vouchers: readonly Voucher[]; today: string }): ReactNode {
  const total = (rows: readonly Voucher[]): ReactNode => (
    <>
      <b>
        <Amount of={sumOf(rows, ({ amount }) => amount)} />
      </b>{' '}
      <span className="quiet">in {counted(rows.length, 'voucher')}</span>
    </>
  );
  const bands = BANDS.map((band) => [band, total(vouchers.filter((row) => bandOf(row, today) === band))] as const);
  return <Facts facts={{ ...Object.fromEntries(bands), 'All unpaid': total(vouchers) }} />;
}

function standing(today: string): Column<Voucher> {
  return {
    title: 'Falls due',
    cell({ dueDate }) {
      const days = daysBetween(today, dueDate);
      if (days < 0) return <span className="badge bad">{counted(-days, 'day')} late</span>;
      return days === 0 ? <span className="badge warn">Today</span> : `In ${counted(days, 'day')}`;
    },
  };
}

export function FallingDue(): ReactNode {
  const unpaid = useDatedRows('PVHT', { filters: { status: 'open' } });
  const columns = useColumns<Voucher>('PVHT', ['dueDate', 'id', 'vendor', 'invoice', 'date', 'amount']);
  return (
    <Panel title="Unpaid vouchers, soonest first">
      <Loaded reading={unpaid}>
        {({ rows, isCut, day }) => (
          <>
            {rows.length > 0 && (
              <div className="padded stack">
                <Cut of={{ isCut }}>A preview takes in every voucher.</Cut>
                <Bands vouchers={rows} today={day} />
              </div>
            )}
            <LongTable
              label="Unpaid vouchers"
              columns={[standing(day), ...columns]}
              rows={rows.toSorted(soonestFirst)}
              empty="No voucher is unpaid."
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
