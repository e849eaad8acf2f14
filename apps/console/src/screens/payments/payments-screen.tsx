import './payments.css';
import type { ReactNode } from 'react';
import { Link, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useRows } from '../../data/reading';
import { useMay } from '../../data/session';
import { Cut } from '../../ui/cut';
import { useColumns } from '../../ui/columns';
import { Page, Tabs } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { BankChanges } from './bank-changes';
import { FallingDue } from './falling-due';
import { NewRun } from './new-run';

function PastRuns(): ReactNode {
  const columns = useColumns('PAYR', [
    'run',
    'date',
    'through',
    'status',
    'startedBy',
    'startedAt',
    'payments',
    'amount',
  ]);
  return (
    <div className="panel">
      <Loaded reading={useRows('PAYR')}>
        {({ rows, isCut }) => (
          <>
            <Cut of={{ isCut }}>
              <Link to={paths.table('PAYR')}>See every run</Link>
            </Cut>
            <LongTable label="Past runs" columns={columns} rows={rows.toReversed()} empty="There has been no run." />
          </>
        )}
      </Loaded>
    </div>
  );
}

export function PaymentsScreen(): ReactNode {
  const showsRuns = useParameters().view === 'runs';
  const mayPay = useMay('controller');
  return (
    <Page title="Payments" about="A controller pays accepted vouchers in runs: one payment a vendor, by ACH or check.">
      <Tabs
        label="Payments"
        tabs={[
          { title: 'To pay', to: paths.payments(), isCurrent: !showsRuns },
          { title: 'Past runs', to: paths.payments('runs'), isCurrent: showsRuns },
        ]}
      />
      {showsRuns ? (
        <PastRuns />
      ) : (
        <>
          {mayPay && <NewRun />}
          <BankChanges />
          <FallingDue />
        </>
      )}
    </Page>
  );
}
