import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { useDatedRows } from '../../data/reading';
import { Cut } from '../../ui/cut';
import { useColumns } from '../../ui/columns';
import { Due } from '../../ui/due';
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
              columns={[{ title: 'Falls due', cell: (row: Voucher) => <Due of={row} on={day} /> }, ...columns]}
              rows={rows.toSorted(soonestFirst)}
              empty="No voucher is unpaid."
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
