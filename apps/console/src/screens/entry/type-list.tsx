import type { ReactNode } from 'react';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { useDocument } from '../../data/reading';
import { useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { labelOf } from '../../ui/labels';
import { Page, Panel } from '../../ui/layout';
import { Discard } from './discard';
import { titleOf } from './draft';
import type { Start } from './start';
import { keep, useUnsaved } from './unsaved';

function Unsaved(): ReactNode {
  const [{ user }, drafts] = [useSession().user, [...useUnsaved()]];
  if (drafts.length === 0) return null;
  return (
    <Panel title="Unsaved work">
      <div className="padded stack">
        {drafts.map(([address, draft]) => (
          <div key={address} className="row">
            <Link to={address}>{titleOf(draft)}</Link>
            <span className="quiet">{draft.header.typed.description}</span>
            <Discard onDiscard={() => keep(user, address)} />
          </div>
        ))}
      </div>
    </Panel>
  );
}

/** The types by kind: only those that suit the document to draw on, if there is one. */
export function TypeList({ start, unknown }: { start: Start; unknown: string | undefined }): ReactNode {
  const source = useDocument(start.ref || undefined);
  const types = useSession().forms.documents.filter(
    ({ active, drawsOn }) => active && (!source.data || drawsOn === source.data.kind),
  );
  return (
    <Page title="New entry" about={source.data ? `Choose a type to draw on ${source.data.id}.` : 'Choose a type.'}>
      {unknown && <Callout tone="bad">There is no document type {unknown.slice(0, 2)}.</Callout>}
      <Unsaved />
      {types.length === 0 && <Callout>No type suits.</Callout>}
      <div className="types">
        {[...new Set(types.map(({ kind }) => kind))].sort().map((kind) => (
          <Panel key={kind} title={labelOf(kind)}>
            {types
              .filter((type) => type.kind === kind)
              .map(({ code, name }) => (
                <Link key={code} to={paths.newEntry({ ...start, code })}>
                  <b className="code">{code}</b> {name}
                </Link>
              ))}
          </Panel>
        ))}
      </div>
    </Page>
  );
}
