import type { Row, TableDescription } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { Link, useParameters, withParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useMay, useSession } from '../../data/session';
import { Button } from '../../ui/button';
import { useColumns } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { labelOf } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { PagedTable } from '../../ui/paging';
import { Prose } from '../../ui/prose';
import { SearchBox } from '../../ui/search-box';
import { nameOf, RowDialog } from './row-dialog';

/** Any reference table, from its declaration and its form. `more` are columns that the table does not have. */
export function ReferenceEditor({ table, more = [] }: { table: TableDescription; more?: Column<Row>[] }): ReactNode {
  const [mayEdit, { search }] = [useMay('admin'), useParameters()];
  const [open, setOpen] = useState<{ row?: Row }>();
  const editing: Column<Row> = {
    title: 'Edit',
    heading: <span className="unseen">Edit</span>,
    cell: (row) => (
      <Button aria-label={`Edit ${nameOf(table, row)}`} onClick={() => setOpen({ row })}>
        Edit
      </Button>
    ),
  };
  // Objects such as an address are long, and would push a vendor's hold out of sight.
  const fields = useSession().forms.reference[table.name] ?? [];
  const isObject = (column: string): boolean => fields.some(({ name }) => name.startsWith(`${column}.`));
  const names = table.columns.toSorted((a, b) => Number(isObject(a)) - Number(isObject(b)));
  const columns = [...(mayEdit ? [editing] : []), ...useColumns(table.name, names), ...more];
  const actions = (
    <>
      <Link to={paths.table('AUDC', { table: table.name })}>Who changed what</Link>
      <SearchBox label="Search" />
      {mayEdit && (
        <Button tone="primary" onClick={() => setOpen({})}>
          Add…
        </Button>
      )}
    </>
  );
  return (
    <Panel title={`${labelOf(table.alias)} (${table.name})`} actions={actions}>
      <p className="padded quiet">
        <Prose text={table.about} />
      </p>
      <PagedTable
        table={table.name}
        query={{ search }}
        label={labelOf(table.alias)}
        columns={columns}

        keyOf={(row) => nameOf(table, row)}
        empty={search ? 'Nothing matches.' : 'It has no rows yet.'}
      />
      {open && <RowDialog table={table} row={open.row} onClose={() => setOpen(undefined)} />}
    </Panel>
  );
}

export function Reference(): ReactNode {
  const { tables, forms } = useSession();
  const { table: wanted = 'VEND' } = useParameters();
  const offered = tables
    .filter(({ name }) => name in forms.reference && name !== 'USER')
    .sort((a, b) => a.alias.localeCompare(b.alias));
  const table = offered.find(({ name }) => name === wanted.toUpperCase()) ?? offered[0];
  return (
    <div className="reference">
      <nav className="panel" aria-label="Reference tables">
        {offered.map(({ name, alias }) => (
          <Link
            key={name}
            to={withParameters('/admin/reference', { table: name })}
            aria-current={name === table?.name ? 'page' : undefined}
          >
            {labelOf(alias)}
          </Link>
        ))}
      </nav>
      {table && <ReferenceEditor key={table.name} table={table} />}
    </div>
  );
}
