import type { Results } from '@fisc/client';
import type { ReactNode } from 'react';
import type { Verb } from '../../data/verbs';
import { Button } from '../../ui/button';
import type { Column } from '../../ui/data-table';
import { counted, verbInWords } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { Messages } from '../../ui/messages';
import { LongTable } from '../../ui/paging';
import { EntryLink, Status } from '../../ui/values';

type Result = Results['results'][number];

export interface Outcome extends Results {
  readonly verb: Verb;
}

const standing = (result: Result): string => ('problem' in result ? 'refused' : result.status);

function reasonsFor(result: Result): ReactNode {
  if (!('problem' in result)) return <Messages of={result.messages} />;
  const { code, detail } = result.problem;
  return code === 'STALE' ? 'It has changed since you chose it. Look at it again.' : detail;
}

const COLUMNS: Column<Result>[] = [
  { title: 'Entry', cell: ({ entry }) => entry && <EntryLink entry={entry} /> },
  { title: 'Outcome', cell: (result) => <Status of={standing(result)} /> },
  { title: 'Why', cell: reasonsFor },
];

/** What came of a verb on many entries: a count of each status, and every refusal and message. */
export function OutcomeReport({ of, onClose }: { of: Outcome; onClose: () => void }): ReactNode {
  const standings = of.results.map(standing);
  const notable = of.results.filter((result) => 'problem' in result || result.messages.length > 0);
  const counts = [...new Set(standings)].map((status) => (
    <span key={status}>
      {standings.filter((each) => each === status).length} <Status of={status} />
    </span>
  ));
  return (
    <Panel
      title={`${verbInWords(of.verb)}: ${counted(standings.length, 'entry', 'entries')}`}
      actions={
        <>
          {counts}
          <Button onClick={onClose}>Dismiss</Button>
        </>
      }
    >
      {notable.length > 0 && <LongTable label="Refusals and messages" columns={COLUMNS} rows={notable} />}
    </Panel>
  );
}
