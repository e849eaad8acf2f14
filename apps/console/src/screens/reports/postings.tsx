import type { Basis, OfFund } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { minus, spell, sumOf } from '../../data/amounts';
import { readRows, useRead } from '../../data/reading';
import { Callout } from '../../ui/callout';
import { useColumns } from '../../ui/columns';
import { Empty, Loaded } from '../../ui/loaded';
import { PagedTable } from '../../ui/paging';
import { Picker } from '../../ui/picker';
import { countsIn } from './periods';

/** What a report is of. */
export interface Frame {
  readonly period: string;
  readonly position: number;
}

interface Props extends OfFund {
  readonly frame: Frame;
  readonly account: string;
  readonly basis: Basis;
  /** As the report has it, debit positive. */
  readonly balance: string;
}

/** The ledger's lines behind one balance, a period at a time. */
export function Postings({ frame, bfy, fund, account, basis, balance }: Props): ReactNode {
  const [chosen, choose] = useState<string>();
  const filters = { bfy, fund, account };
  const columns = useColumns('GLDB', ['id', 'line', 'date', 'debit', 'credit']);
  const reading = useRead(
    ['periods', filters, frame.position],
    (client, { signal }) => readRows(client, 'GLBL', { filters, asOf: frame.position, signal }),
    { keepsLast: true },
  );
  return (
    <Loaded reading={reading}>
      {({ rows }) => {
        const periods = rows.filter((row) => countsIn(basis, frame.period, row.period));
        const unposted = minus(
          balance,
          sumOf(periods, (row) => row.balance),
        );
        const period = chosen ?? periods.at(-1)?.period;
        const options = Object.fromEntries(periods.map((row) => [row.period, `${row.period}: ${spell(row.balance)}`]));
        return (
          <>
            {unposted !== '0.00' && (
              <Callout>{spell(unposted)} of this balance is what the close of an earlier year has yet to post.</Callout>
            )}
            {period === undefined ? (
              <Empty>Nothing has been posted to {account} in these periods.</Empty>
            ) : (
              <>
                <Picker
                  label={`Postings to ${account}, by period`}
                  options={options}
                  value={period}
                  onChange={choose}
                />
                <PagedTable
                  table="GLDB"
                  query={{ filters: { ...filters, period } }}
                  label="Postings"
                  columns={columns}
                />
              </>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
