import type { ImportCheck, ImportProgress, RowProblem } from '@fisc/client';
import type { ReactNode } from 'react';
import { DataTable, type Column } from '../../ui/data-table';
import { counted, grouped, labelOf } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';
import { inScreenWords } from './advice';
import { previewOf, type PreviewRow } from './preview-rows';

const PROBLEM_COLUMNS: Column<RowProblem>[] = [
  { title: 'Row', isFigure: true, cell: ({ row }) => row },
  { title: 'What is wrong', cell: ({ text }) => inScreenWords(text) },
];

export function Problems({ of }: { of: Pick<ImportCheck, 'problems' | 'problemCount'> }): ReactNode {
  const { problems, problemCount } = of;
  if (problemCount === 0) return null;
  const cut = problemCount > problems.length ? `These are the first ${counted(problems.length, 'problem')}. ` : '';
  return (
    <Panel
      title={counted(problemCount, 'problem')}
      actions={<span className="quiet">{cut}A problem keeps out its whole document.</span>}
    >
      <div className="by-row">
        <LongTable label="Problems" columns={PROBLEM_COLUMNS} rows={problems} />
      </div>
    </Panel>
  );
}

function columnOf(name: string): Column<PreviewRow> {
  const isMoney = name === 'amount' || name === 'total';
  return {
    title: name,
    heading: labelOf(name),
    isFigure: isMoney || name === 'row',
    cell: ({ [name]: text }) => text && (isMoney ? <Amount of={text} /> : <span className="clipped">{text}</span>),
  };
}

export function Preview({ of: { entries, ready, skipped } }: { of: ImportCheck }): ReactNode {
  if (entries.length === 0) return null;
  const { columns, rows } = previewOf(entries);
  const cut = ready + skipped > entries.length && `The first ${entries.length} of ${grouped(ready + skipped)}`;
  return (
    <Panel title="What was read" actions={<span className="quiet">{cut}</span>}>
      <div className="by-row">
        <DataTable label="What was read" columns={columns.map(columnOf)} rows={rows} />
      </div>
    </Panel>
  );
}

export function Progress({ doing, of }: { doing: string; of: ImportProgress | undefined }): ReactNode {
  const words = !of ? 'Sending the file' : of.phase === 'reading' ? 'Reading the file' : doing;
  return (
    <label className="panel padded import-progress" aria-busy="true">
      <span>
        {words}… {of && of.row > 0 && <span className="quiet">row {grouped(of.row)}</span>}
      </span>
      <progress value={of?.fraction} />
    </label>
  );
}
