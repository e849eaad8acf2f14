import './suspense.css';
import { useState, type ReactNode } from 'react';
import { Link, setParameters, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useMay, useSession, useTable } from '../../data/session';
import { Button } from '../../ui/button';
import { FilterBar } from '../../ui/filter-bar';
import { Page, Tabs } from '../../ui/layout';
import { Opener } from '../../ui/opener';
import { statusInWords } from '../../ui/values';
import { BatchPanel } from './batch';
import { Batches, TicketDialog } from './batches';
import { Entries } from './entries';
import { OutcomeReport, type Outcome } from './outcome';

export function SuspenseScreen(): ReactNode {
  const [{ user, forms }, table, parameters] = [useSession(), useTable('SUSF'), useParameters()];
  const { asOf: _moment, view, status, ...chosen } = parameters;
  const { search, from, ...filters } = chosen;
  const { code, division, batch, createdBy } = filters;
  const [outcome, setOutcome] = useState<Outcome>();

  const pending = forms.documents.flatMap(({ approvals }) => approvals.map((_, at) => `PEND${at + 1}`));
  const tabs = [undefined, 'HELD', 'REJCT', ...new Set(pending), 'SCHED', 'ACCPT', 'DELET'].map((each) => ({
    title: each ? statusInWords(each) : 'All',
    to: paths.suspense({ ...chosen, status: each }),
    isCurrent: !view && status?.toUpperCase() === each,
  }));
  const actions = useMay('clerk') && (
    <>
      <Opener says="New batch ticket…">{(close) => <TicketDialog onClose={close} />}</Opener>
      <Link className="button primary" to={paths.newEntry()}>
        New entry
      </Link>
    </>
  );

  return (
    <Page title="Suspense file" about="Every entry, from its creation until the cycle archives it." actions={actions}>
      <Tabs
        label="Status"
        tabs={[...tabs, { title: 'Batches', to: paths.suspense({ view: 'batches' }), isCurrent: Boolean(view) }]}
      />
      {view ? (
        <Batches />
      ) : (
        <>
          <div className="row">
            {table && <FilterBar table={table} filters={chosen} />}
            {!createdBy && <Button onClick={() => setParameters({ createdBy: user.user })}>Only mine</Button>}
          </div>
          {code && division && batch && (
            <BatchPanel id={`${code}-${division}-${batch}`.toUpperCase()} onDone={setOutcome} />
          )}
          <div role="status" hidden={!outcome}>
            {outcome && <OutcomeReport of={outcome} onClose={() => setOutcome(undefined)} />}
          </div>
          {/* Other filters begin a new choice, so that no verb acts on a row that they hide. */}
          <Entries
            key={JSON.stringify(parameters)}
            query={{ filters: { ...filters, status }, search, from }}
            onDone={setOutcome}
          />
        </>
      )}
    </Page>
  );
}
