import type { EntryView } from '@fisc/client';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import type { Column } from '../../ui/data-table';
import { LongTable } from '../../ui/paging';
import { Status, Time } from '../../ui/values';
import type { Difference } from './differences';
import { measuredFrom } from './following';
import type { Keeping } from './modification';
import { differencesOf } from './stale';
import type { Work } from './use-work';

const COLUMNS: Column<Difference>[] = [
  { title: 'What changed', cell: ({ what }) => what },
  { title: 'Was', cell: ({ was }) => was },
  { title: 'Is now', cell: ({ is }) => is },
];

function Differences({ of }: { of: readonly Difference[] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <div className="panel">
      <LongTable label="What changed" columns={COLUMNS} rows={of} />
    </div>
  );
}

export function Stale({
  seen,
  latest,
  children,
}: {
  seen: EntryView;
  latest: EntryView;
  children: ReactNode;
}): ReactNode {
  return (
    <Callout tone="warn">
      <div className="stack" role="alert">
        <p>
          <b>This entry has changed.</b> Below is version {seen.version}. Version {latest.version} is by{' '}
          {latest.updatedBy}, at <Time of={latest.updatedAt} />: <Status of={latest.status} />
        </p>
        <Differences of={differencesOf(seen, latest)} />
        <div className="row">{children}</div>
      </div>
    </Callout>
  );
}

function Changed({ id, changes }: { id: string; changes: readonly Difference[] }): ReactNode {
  return (
    <Callout>
      <div className="stack" role="status">
        <p>
          <b>{id} has changed</b> since this entry was begun. The entry will apply to it as it now stands.
        </p>
        <Differences of={changes} />
      </div>
    </Callout>
  );
}

export function Drifted({ work, readOnly }: { work: Work; readOnly: boolean }): ReactNode {
  const { draft, document, changes, drift, command } = work;
  if (!document) return null;
  if (document.state !== 'live' && !command.isPending)
    return (
      <Callout tone="warn">
        {document.id} is {document.state}, so it can no longer be changed.
      </Callout>
    );
  if (drift.length === 0) return changes.length > 0 && <Changed id={document.id} changes={changes} />;
  const settle = (keeping: Keeping) => (): void => {
    command.reset();
    work.change(measuredFrom(draft, document, keeping));
  };
  return (
    <Callout tone="warn">
      <div className="stack" role="alert">
        <p>
          <b>{document.id} has changed</b> since the differences were worked out, so they no longer lead to what was
          meant.
        </p>
        <Differences of={drift} />
        {!readOnly && (
          <div className="row">
            <Button onClick={settle('amounts')}>Keep the new amounts</Button>
            <Button onClick={settle('differences')}>Keep the differences</Button>
          </div>
        )}
      </div>
    </Callout>
  );
}
