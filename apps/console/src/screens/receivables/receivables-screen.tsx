import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { Link, useParameters, withParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useRows } from '../../data/reading';
import { useMay } from '../../data/session';
import { useColumns } from '../../ui/columns';
import { Cut } from '../../ui/cut';
import type { Column } from '../../ui/data-table';
import { Page, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Aging } from './aging';

type Bill = TableRow<'ARHT'>;

const SHOWN = ['dueDate', 'id', 'vendor', 'description', 'amount', 'collected', 'writtenOff', 'outstanding'];
const COLLECT: Column<Bill> = {
  title: 'Receipt',
  cell: ({ id }) => (
    <Link to={paths.newEntry({ code: 'C1', ref: id })} aria-label={`Collect ${id}`}>
      Collect
    </Link>
  ),
};

function OpenBills(): ReactNode {
  const { vendor, date } = useParameters();
  const open = useRows('ARHT', { filters: { status: 'open', vendor } });
  const columns = [...useColumns<Bill>('ARHT', SHOWN), ...(useMay('clerk') ? [COLLECT] : [])];
  const actions = vendor && (
    <>
      <Link to={paths.table('ARDT', { vendor })}>Their account</Link>
      <Link to={withParameters('/receivables', { date })}>Every payer</Link>
    </>
  );
  return (
    <Panel title={`Bills still open${vendor ? ` to ${vendor}` : ''}, by due date`} actions={actions}>
      <Loaded reading={open}>
        {({ rows, isCut }) => (
          <>
            <Cut of={{ isCut }}>Choose a payer above.</Cut>
            <LongTable
              label="Open bills"
              columns={columns}
              rows={rows.toSorted((a, b) => a.dueDate.localeCompare(b.dueDate))}
              empty="No bill is open."
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function ReceivablesScreen(): ReactNode {
  const actions = useMay('clerk') && (
    <>
      <Link className="button" to={paths.newEntry({ code: 'C1' })}>
        New receipt
      </Link>
      <Link className="button primary" to={paths.newEntry({ code: 'B1' })}>
        New bill
      </Link>
    </>
  );
  return (
    <Page title="Receivables" about="What is owed to the agency. Choose a payer to see their bills." actions={actions}>
      <Aging />
      <OpenBills />
    </Page>
  );
}
