import type { DocumentView, EntryView } from '@fisc/client';
import type { ReactNode } from 'react';
import { divisionOf } from '../../data/ids';
import { paths } from '../../data/paths';
import { Header, Lists } from '../../ui/contents';
import { Facts, Panel } from '../../ui/layout';
import { Amount, CodeLink, DocumentLink, Time } from '../../ui/values';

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

/** What a cancellation undoes. */
export function Cancelled({ document }: { document: DocumentView }): ReactNode {
  return (
    <>
      <Panel title="What is cancelled" actions={<DocumentLink id={document.id} />}>
        <div className="padded">
          <Header of={document} />
        </div>
      </Panel>
      <Lists of={document} />
    </>
  );
}
