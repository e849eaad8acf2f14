import type { TableDescription } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { useSession } from '../../data/session';
import { DataTable, type Column } from '../../ui/data-table';
import { labelOf } from '../../ui/labels';
import { Page } from '../../ui/layout';
import { Prose } from '../../ui/prose';

const COLUMNS: Column<TableDescription>[] = [
  {
    title: 'Table',
    cell: ({ name, alias }) => (
      <Link className="figure" to={paths.table(name)}>
        {labelOf(alias)}
      </Link>
    ),
  },
  { title: 'Name', cell: ({ name }) => <span className="code">{name}</span> },
  { title: 'Holds', cell: ({ about }) => <Prose text={about} /> },
];

export function TableList(): ReactNode {
  const [wanted, setWanted] = useState('');
  const tables = useSession()
    .tables.filter(
      ({ readable, name, alias, about }) =>
        readable && `${name} ${alias} ${about}`.toLowerCase().includes(wanted.toLowerCase()),
    )
    .sort((a, b) => a.alias.localeCompare(b.alias));
  const finder = (
    <input
      type="search"
      aria-label="Find a table"
      placeholder="Find a table"
      value={wanted}
      onChange={({ target }) => setWanted(target.value)}
    />
  );
  return (
    <Page title="Tables" about="Every table that you may read." actions={finder}>
      <div className="panel">
        <DataTable label="Tables" columns={COLUMNS} rows={tables} empty="No table matches." />
      </div>
    </Page>
  );
}
