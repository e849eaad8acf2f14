import type { PaymentRun } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { columnOf } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { counted } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';

type Paid = Pick<PaymentRun['payments'][number], 'vendor' | 'method' | 'amount' | 'interest' | 'withheld'>;

const METHODS = { ach: 'ACH', check: 'Check' } as const;

export const PAYEE_COLUMNS: Column<Paid>[] = [
  columnOf('vendor', 'code'),
  { title: 'Method', cell: ({ method }) => METHODS[method] },
];

/** Each with the total of all the payments, whichever page is shown. */
export function figureColumns(payments: readonly Paid[]): Column<Paid>[] {
  return (['interest', 'withheld', 'amount'] as const).map((figure) => ({
    ...columnOf<Paid>(figure, 'money'),
    total: <Amount of={sumOf(payments, (payment) => payment[figure])} />,
  }));
}

export function byMethod(payments: readonly Paid[]): Record<string, ReactNode> {
  const totalOf = (method: Paid['method']): ReactNode => {
    const own = payments.filter((payment) => payment.method === method);
    return (
      <>
        <Amount of={sumOf(own, ({ amount }) => amount)} />{' '}
        <span className="quiet">in {counted(own.length, 'payment')}</span>
      </>
    );
  };
  return { 'By ACH': totalOf('ach'), 'By check': totalOf('check') };
}

const SKIP_COLUMNS: Column<PaymentRun['skipped'][number]>[] = [
  columnOf('vendor', 'code'),
  { title: 'Reason', cell: ({ reason }) => reason },
];

export function Skipped({ vendors }: { vendors: PaymentRun['skipped'] }): ReactNode {
  if (vendors.length === 0) return null;
  return (
    <Panel title={`${counted(vendors.length, 'vendor')} skipped`}>
      <LongTable label="Skipped vendors" columns={SKIP_COLUMNS} rows={vendors} />
    </Panel>
  );
}
