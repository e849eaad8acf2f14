import type { FiscClient, FormField } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { useMay, useSession } from '../../data/session';
import { useColumns } from '../../ui/columns';
import { labelOf } from '../../ui/labels';
import { Facts, Panel } from '../../ui/layout';
import { PagedTable } from '../../ui/paging';
import { RecordPanel } from './record-panel';

type Counts = Awaited<ReturnType<FiscClient['runCycle']>>;

const DATE: FormField = { name: 'date', input: 'date', description: 'Today or earlier.' };

function Outcome({ counts }: { counts: Counts }): ReactNode {
  return (
    <div className="callout good stack" role="status">
      <b>The cycle has run.</b>
      <Facts facts={Object.fromEntries(Object.entries(counts).map(([name, count]) => [labelOf(name), count]))} />
      {counts.rejected > 0 && <Link to={paths.suspense({ status: 'REJCT' })}>See the rejected entries</Link>}
    </div>
  );
}

/** The cycle's counts leave these out, and no entry shows them. */
function TakenMonths(): ReactNode {
  const columns = useColumns('REPM', ['recurring', 'month', 'id', 'at']);
  const title = 'Recurring vouchers not made, because their ID was taken';
  return (
    <Panel title={title}>
      <PagedTable
        table="REPM"
        query={{ filters: { outcome: 'taken' } }}
        label={title}
        columns={columns}
        empty="There are none."
      />
    </Panel>
  );
}

export function Cycle(): ReactNode {
  const { today } = useSession().forms;
  const [counts, setCounts] = useState<Counts>();
  const columns = useColumns('SUSF', ['entry', 'action', 'vendor', 'runOn', 'updatedBy', 'amount']);
  return (
    <>
      <p>
        The cycle makes the recurring vouchers, archives finished entries, runs the scheduled ones and reverses the
        estimates that are due. It runs by itself each day, if the settings give it a time.
      </p>
      {useMay('controller') && (
        <RecordPanel
          title="The cycle"
          verb="Run the cycle now"
          fields={[DATE]}
          suggested={{ date: today }}
          send={(client, body: { date?: string }) => {
            setCounts(undefined);
            return client.runCycle(body);
          }}
          onDone={setCounts}
        />
      )}
      {counts && <Outcome counts={counts} />}
      <Panel title="Scheduled entries">
        <PagedTable
          table="SUSF"
          query={{ filters: { status: 'SCHED' } }}
          label="Scheduled entries"
          columns={columns}
          empty="No entry is scheduled."
        />
      </Panel>
      <TakenMonths />
    </>
  );
}
