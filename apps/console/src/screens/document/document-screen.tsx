import type { DocumentView, TableRow } from '@fisc/client';
import { useEffect, type ReactNode } from 'react';
import { useParams } from 'wouter';
import { go, Link } from '../../data/location';
import { paths } from '../../data/paths';
import { awaited } from '../../data/quantities';
import { orNull, readRows, useRead } from '../../data/reading';
import { useMay, useSession, useType } from '../../data/session';
import { isOpenStatus } from '../../data/verbs';
import { Callout } from '../../ui/callout';
import { useColumns } from '../../ui/columns';
import { Header, Lists } from '../../ui/contents';
import { Page, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Timeline } from '../../ui/timeline';
import { Status } from '../../ui/values';
import { statusOf } from './chain';
import { ChainPicture } from './chain-picture';
import { Print } from './print';

type Entries = readonly TableRow<'SUSF'>[];

function Changes({ id }: { id: string }): ReactNode {
  return (
    <>
      <Link className="button primary" to={paths.newEntry({ id, action: 'M' })}>
        Modify
      </Link>
      <Link className="button danger" to={paths.newEntry({ id, action: 'X' })}>
        Cancel the document
      </Link>
    </>
  );
}

function Draws({ on }: { on: DocumentView }): ReactNode {
  const [isOutstanding, isAwaited] = [statusOf(on) === 'open', on.items?.some(awaited)];
  const types = useSession().forms.documents.filter(
    ({ active, drawsOn, line }) => active && drawsOn === on.kind && (line.length > 0 ? isOutstanding : isAwaited),
  );
  if (types.length === 0) return null;
  return (
    <div className="row">
      <span className="quiet">Draw on it:</span>
      {types.map(({ code, name }) => (
        <Link key={code} className="button" to={paths.newEntry({ code, ref: on.id })}>
          <b className="code">{code}</b> {name}
        </Link>
      ))}
    </div>
  );
}

function OpenEntries({ among }: { among: Entries }): ReactNode {
  const columns = useColumns('SUSF', ['entry', 'action', 'status', 'amount', 'createdBy', 'updatedAt']);
  const open = among.filter(({ status }) => isOpenStatus(status));
  if (open.length === 0) return null;
  return (
    <Panel title="Open entries, not yet posted">
      <LongTable label="Open entries" columns={columns} rows={open} />
    </Panel>
  );
}

function Accepted({ document, entries }: { document: DocumentView; entries: Entries }): ReactNode {
  const { id, state, payment } = document;
  // A paid voucher and a void both name a payment, and neither can be changed.
  const mayChange = useMay('clerk') && state === 'live' && payment === undefined;
  return (
    <Page
      title={id}
      mark={<Status of={statusOf(document)} />}
      about={useType(id)?.name}
      actions={
        <>
          <Print of={document} />
          {mayChange && <Changes id={id} />}
        </>
      }
    >
      <div className="panel padded stack">
        <Header of={document} />
        {mayChange && <Draws on={document} />}
      </div>
      <OpenEntries among={entries} />
      <ChainPicture id={id} />
      <Lists of={document} />
      <Timeline id={id} />
    </Page>
  );
}

function Unaccepted({ id, entries }: { id: string; entries: Entries }): ReactNode {
  const [first, second] = entries;
  const elsewhere = second ? paths.suspense({ id: second.id }) : first && paths.entry(first.entry);
  useEffect(() => {
    if (elsewhere) go(elsewhere, { replace: true });
  }, [elsewhere]);
  if (elsewhere) return null;
  return (
    <Page title={id}>
      <Callout tone="warn">No document with this ID has been accepted, and none is on the suspense file.</Callout>
      <Timeline id={id} />
    </Page>
  );
}

export function DocumentScreen(): ReactNode {
  const id = useParams().id ?? '';
  const reading = useRead(['document and entries', id], async (client, at) => {
    const document = await orNull(client.document(id, at));
    const { rows } = await readRows(client, 'SUSF', { filters: { id: document?.id ?? id }, ...at });
    return { document, entries: rows };
  });
  // What is cached may be from before the acceptance, so only a fresh answer leads away.
  return (
    <Loaded reading={reading}>
      {({ document, entries }) =>
        document ? (
          <Accepted document={document} entries={entries} />
        ) : (
          reading.isFetchedAfterMount && <Unaccepted id={id} entries={entries} />
        )
      }
    </Loaded>
  );
}
