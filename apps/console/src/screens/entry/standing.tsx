import type { DocumentView, EntryView } from '@fisc/client';
import type { ReactNode } from 'react';
import { divisionOf } from '../../data/ids';
import { paths } from '../../data/paths';
import { columnOf } from '../../ui/columns';
import { Lists } from '../../ui/contents';
import { Facts, Panel } from '../../ui/layout';
import { LongTable } from '../../ui/paging';
import { Amount, CodeLink, DocumentLink, Time } from '../../ui/values';
import type { Line } from './modification';

/** Who has had a hand in an entry. */
export function Standing({ entry }: { entry: EntryView }): ReactNode {
  const { id, batch, action, status, approvals } = entry;
  return (
    <Facts
      facts={{
        Document: (status === 'ACCPT' || action !== 'E') && <DocumentLink id={id} />,
        Batch: batch && (
          <CodeLink to={paths.suspense({ code: id.slice(0, 2), division: divisionOf(id), batch })}>{batch}</CodeLink>
        ),
        'Entered by': entry.createdBy,
        'Last acted on': (
          <>
            {entry.updatedBy}, <Time of={entry.updatedAt} />
          </>
        ),
        'Priced at': entry.net && <Amount of={entry.net} />,
        Version: entry.version,
        'Runs on': entry.runOn,
        Approvals: approvals.map(({ level, user }) => `Level ${level}: ${user}`).join(', ') || 'None',
      }}
    />
  );
}

/** What a cancellation takes to zero. */
export function Cancelled({ document }: { document: DocumentView }): ReactNode {
  const columns = [
    ...['line', 'bfy', 'fund', 'division', 'org', 'program', 'boc', 'description']
      .filter((name) => document.lines.some((line) => line[name as keyof Line]))
      .map((name) => columnOf<Line>(name, 'text')),
    { ...columnOf<Line>('amount', 'money'), total: <Amount of={document.amount} /> },
  ];
  if (document.lines.length === 0 && document.items) return <Lists of={document} />;
  return (
    <Panel title="Lines that go to zero" actions={<DocumentLink id={document.id} />}>
      <LongTable label="Lines that go to zero" columns={columns} rows={document.lines} empty="It has no lines." />
    </Panel>
  );
}
