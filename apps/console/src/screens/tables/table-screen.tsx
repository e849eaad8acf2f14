import type { TableDescription } from '@fisc/client';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { Link, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useSession, useTable } from '../../data/session';
import { useColumns } from '../../ui/columns';
import { Exports } from '../../ui/exports';
import { FilterBar } from '../../ui/filter-bar';
import { labelOf } from '../../ui/labels';
import { Page } from '../../ui/layout';
import { PagedTable } from '../../ui/paging';
import { Prose } from '../../ui/prose';

/** The other tables that the same filters can be put to. */
function Elsewhere({
  table,
  filters,
}: {
  table: TableDescription;
  filters: Record<string, string | undefined>;
}): ReactNode {
  const names = Object.keys(filters);
  const others = useSession().tables.filter(
    (other) => other.readable && other !== table && names.every((name) => other.columns.includes(name)),
  );
  if (names.length === 0 || others.length === 0 || !names.some((name) => table.key.includes(name))) return null;
  return (
    <p className="row">
      <span className="quiet">The same in:</span>
      {others.map(({ name, alias }) => (
        <Link key={name} to={paths.table(name, filters)}>
          {labelOf(alias)}
        </Link>
      ))}
    </p>
  );
}

function AnyTable({ table }: { table: TableDescription }): ReactNode {
  const parameters = useParameters();
  const { asOf: _moment, ...chosen } = parameters;
  const { search, from, ...filters } = chosen;
  const columns = useColumns(table.name);
  return (
    <Page
      title={labelOf(table.alias)}
      mark={<span className="badge plain">{table.name}</span>}
      about={<Prose text={table.about} />}
      actions={<Exports path={`/v1/tables/${table.name}`} parameters={parameters} />}
    >
      <FilterBar table={table} filters={chosen} />
      <Elsewhere table={table} filters={filters} />
      <div className="panel">
        <PagedTable
          table={table.name}
          query={{ filters, search, from }}
          label={labelOf(table.alias)}
          columns={columns}
          empty="No rows."
        />
      </div>
    </Page>
  );
}

export function TableScreen(): ReactNode {
  const table = useTable(useParams().name ?? '');
  if (table?.readable) return <AnyTable table={table} />;
  return (
    <Page title={table ? `Your roles may not read ${table.name}` : 'There is no such table'}>
      <Link to="/tables">See the tables that you may read</Link>
    </Page>
  );
}
