import type { TableName, TableQuery, TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { Link } from '../../data/location';
import { useRows, type Reading, type Rows } from '../../data/reading';
import { useColumns } from '../../ui/columns';
import { Cut } from '../../ui/cut';
import { DataTable, type Column } from '../../ui/data-table';
import { grouped } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';

const ROWS_SHOWN = 6;

interface Props<Row> {
  readonly title: string;
  /** Where the rest is. */
  readonly to: string;
  readonly empty: string;
  /** Which rows matter, the most pressing first. By default, all as they come. */
  readonly pick?: (rows: readonly Row[]) => readonly Row[];
}

/** The first few rows of a list, and how many there are. */
export function Glance<Row>({
  title,
  to,
  empty,
  pick,
  reading,
  columns,
}: Props<Row> & { reading: Reading<Rows<Row>>; columns: readonly Column<Row>[] }): ReactNode {
  const all = reading.data?.rows ?? [];
  const rows = pick?.(all) ?? all;
  const actions = (
    <>
      {rows.length > ROWS_SHOWN && (
        <span className="quiet">
          {ROWS_SHOWN} of {grouped(rows.length)}
        </span>
      )}
      <Link to={to}>
        Open<span className="unseen"> {title}</span>
      </Link>
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      <Loaded reading={reading}>
        {(read) => (
          <>
            <Cut of={read} />
            <DataTable label={title} columns={columns} rows={rows.slice(0, ROWS_SHOWN)} empty={empty} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

type TableProps<Name extends TableName> = Props<TableRow<Name>> &
  Pick<TableQuery<Name>, 'filters'> & { table: Name; names: readonly string[] };

export function TableGlance<Name extends TableName>({ table, filters, names, ...glance }: TableProps<Name>): ReactNode {
  return (
    <Glance
      {...glance}
      reading={useRows(table, { filters })}
      columns={useColumns<TableRow<Name> & object>(table, names) as Column<TableRow<Name>>[]}
    />
  );
}
