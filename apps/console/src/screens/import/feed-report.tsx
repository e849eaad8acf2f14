import type { FeedReport, FeedReportLine } from '@fisc/client';
import type { ReactNode } from 'react';
import type { Column } from '../../ui/data-table';
import { grouped } from '../../ui/labels';
import { Facts, Panel } from '../../ui/layout';
import { LongTable } from '../../ui/paging';
import { Amount, EntryLink } from '../../ui/values';

const inWords = (outcome: FeedReportLine['outcome'], isCheck: boolean): string =>
  ({ loaded: isCheck ? 'Ready' : 'Loaded', bypassed: 'Bypassed', repeated: 'Loaded before' })[outcome];

function columnsOf(isCheck: boolean): Column<FeedReportLine>[] {
  const entries: Column<FeedReportLine> = {
    title: 'Entries',
    cell: (line) =>
      line.entries.map((entry) => (
        <div key={entry}>
          <EntryLink entry={entry} />
        </div>
      )),
  };
  return [
    { title: 'Row', isFigure: true, cell: ({ row }) => row },
    { title: 'Sent', cell: ({ name }) => name },
    { title: 'Amount', isFigure: true, cell: ({ amount }) => amount && <Amount of={amount} /> },
    { title: 'Outcome', cell: ({ outcome }) => (outcome === 'bypassed' ? <b>Bypassed</b> : inWords(outcome, isCheck)) },
    ...(isCheck ? [] : [entries]),
    { title: 'Notes', cell: ({ notes }) => notes.join(' ') },
  ];
}

/** What came of each claim, charge or payment in a feeder system's file, or what would. */
export function Report({ of, isCheck = false }: { of: FeedReport | undefined; isCheck?: boolean }): ReactNode {
  if (!of) return null;
  const { feed, totals, lines, lineCount } = of;
  const facts = totals.map(
    ({ name, count, amount }) =>
      [
        name === 'Loaded' ? inWords('loaded', isCheck) : name,
        <>
          {grouped(count)} for <Amount of={amount} />
        </>,
      ] as const,
  );
  const cut = lineCount > lines.length && `The first ${lines.length} of ${grouped(lineCount)}`;
  return (
    <Panel title={`Report of ${feed}`} actions={<span className="quiet">{cut}</span>}>
      <div className="padded">
        <Facts facts={Object.fromEntries(facts)} />
      </div>
      <LongTable label="Report" columns={columnsOf(isCheck)} rows={lines} />
    </Panel>
  );
}
