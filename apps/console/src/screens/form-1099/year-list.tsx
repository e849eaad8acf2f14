import type { Row, TableRow } from '@fisc/client';
import type { ComponentProps, ReactNode } from 'react';
import { setParameters, useParameters } from '../../data/location';
import { useRows } from '../../data/reading';
import { Button } from '../../ui/button';
import { Cut } from '../../ui/cut';
import { DataTable, type Column } from '../../ui/data-table';
import { Loaded } from '../../ui/loaded';
import { Pages, Sliced } from '../../ui/paging';
import { SearchBox } from '../../ui/search-box';

type YearTable = 'T99F' | 'T99W' | 'T99L' | 'T99C';

interface ListProps<Name extends YearTable> {
  readonly table: Name;
  readonly year: number;
  readonly label: string;
  readonly columns: readonly Column<TableRow<Name>>[];
  readonly keyOf?: (row: TableRow<Name>) => string;
  readonly empty: string;
  /** A yes-or-no column by which the list can be narrowed, and the words for each answer. */
  readonly narrowing?: readonly [column: string, yes: string, no: string];
  /** For a table whose key is in no order that people know. */
  readonly isByName?: boolean;
}

const NAMES = new Intl.Collator('en');

/** The server pages by key alone, so this reads all the rows and sorts them. */
function PagesByName({ table, query, children }: ComponentProps<typeof Pages<string>>): ReactNode {
  return (
    <Loaded reading={useRows(table, query, { keepsLast: true })}>
      {({ rows, isCut }) => (
        <>
          <Cut of={{ isCut }}>Search for the others.</Cut>
          <Sliced
            key={JSON.stringify(query)}
            rows={rows.toSorted((a: Row, b: Row) => NAMES.compare(String(a.name), String(b.name)))}
          >
            {children}
          </Sliced>
        </>
      )}
    </Loaded>
  );
}

/** One year of a table of the working set, narrowed by what is in the address. */
export function YearList<Name extends YearTable>(props: ListProps<Name>): ReactNode {
  const { table, year, narrowing, empty, isByName, ...shown } = props;
  const Paged = isByName ? PagesByName : Pages<string>;
  const { search, only, vendor } = useParameters();
  const filters = { year, vendor, ...(narrowing && { [narrowing[0]]: only }) };
  return (
    <div className="panel">
      <header>
        <div className="row">
          <SearchBox label="Search" />
          {narrowing && (
            <select
              aria-label="Show"
              value={only ?? ''}
              onChange={({ target }) => setParameters({ only: target.value || undefined })}
            >
              <option value="">All</option>
              <option value="true">{narrowing[1]}</option>
              <option value="false">{narrowing[2]}</option>
            </select>
          )}
          {vendor && (
            <Button title="Remove this filter" onClick={() => setParameters({ vendor: undefined })}>
              Vendor is <b>{vendor}</b> <span aria-hidden="true">✕</span>
            </Button>
          )}
        </div>
      </header>
      <Paged table={table} query={{ filters, search }}>
        {(rows) => (
          <DataTable
            {...shown}
            rows={rows as TableRow<Name>[]}
            empty={(search ?? only ?? vendor) ? 'Nothing matches.' : empty}
          />
        )}
      </Paged>
    </div>
  );
}
