import type { ReactNode } from 'react';
import { minus, spell, sumOf } from '../../data/amounts';
import { codingInWords, type Coding, type Figure, type Level } from '../../data/levels';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { useType } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Cut } from '../../ui/cut';
import type { Column } from '../../ui/data-table';
import { labelOf } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount, DocumentLink } from '../../ui/values';
import { readShares, type Share } from './shares';

const TypeName = ({ id }: { id: string }): ReactNode => useType(id)?.name;

/** The documents behind one figure of one row. */
export function Makeup({ level, coding, figure }: { level: Level; coding: Coding; figure: Figure }): ReactNode {
  const reading = useRead(['makeup', level, coding, figure], async (client, at) => {
    const { position, rows } = await client.page(level, { filters: coding, ...at });
    const shares = await readShares(client, { ...at, asOf: position }, level, coding, figure);
    const total = sumOf(shares.rows, ({ amount }) => amount);
    return { ...shares, total, rest: minus(rows[0]?.[figure] ?? '0', total) };
  });
  const columns = (total: string): Column<Share>[] => [
    { title: 'Document', cell: ({ id }) => <DocumentLink id={id} />, total: 'All documents' },
    { title: 'Type', cell: ({ id }) => <TypeName id={id} /> },
    {
      title: labelOf(figure),
      isFigure: true,
      cell: ({ amount }) => <Amount of={amount} />,
      total: <Amount of={total} />,
    },
  ];
  return (
    <Panel
      title={`${labelOf(figure)} in ${labelOf(level).toLowerCase()} ${codingInWords(coding)}, by document`}
      actions={<Link to={paths.table('SPDX', coding)}>Every change in spending</Link>}
    >
      <Loaded reading={reading}>
        {(shares) => (
          <>
            <Cut of={shares}>Drill further down.</Cut>
            {shares.rest !== '0.00' && (
              <Callout tone="warn">{spell(shares.rest)} of the figure is not in this list.</Callout>
            )}
            <LongTable
              label="Documents"
              columns={columns(shares.total)}
              rows={shares.rows}
              empty="No document has a part in it."
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
