import type { PageQuery, TableName, TableRow } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { useMoment } from '../data/location';
import { usePage } from '../data/reading';
import { Button } from './button';
import { DataTable, type TableProps } from './data-table';
import { grouped } from './labels';
import { Loaded } from './loaded';

const ROWS_A_PAGE = 100;

interface PagerProps {
  /** From 0. */
  readonly page: number;
  readonly shown: number;
  readonly onPrevious: () => void;
  /** Absent on the last page. */
  readonly onNext: (() => void) | undefined;
}

function Pager({ page, shown, onPrevious, onNext }: PagerProps): ReactNode {
  if (page === 0 && !onNext) return null;
  const first = page * ROWS_A_PAGE;
  return (
    <div className="pager row">
      <span className="quiet">
        Rows {grouped(first + 1)} to {grouped(first + shown)}
      </span>
      <Button isBusy={page === 0} onClick={onPrevious}>
        Previous
      </Button>
      <Button isBusy={!onNext} onClick={onNext}>
        Next
      </Button>
    </div>
  );
}

interface PagesProps<Name extends TableName> {
  readonly table: Name;
  readonly query?: PageQuery<Name>;
  readonly children: (rows: readonly TableRow<Name>[]) => ReactNode;
}

/** A table of any size, read a page at a time. Another query begins again at the first. */
export function Pages<Name extends TableName>({ table, query, children }: PagesProps<Name>): ReactNode {
  const asked = JSON.stringify([table, query, useMoment()]);
  const [turned, setTurned] = useState({ asked, cursors: [] as string[] });
  const cursors = turned.asked === asked ? turned.cursors : [];
  const reading = usePage(table, { ...query, limit: ROWS_A_PAGE, cursor: cursors.at(-1) }, { keepsLast: true });
  const turn = (to: string[]) => (): void => {
    if (!reading.isPlaceholderData) setTurned({ asked, cursors: to });
  };
  return (
    <Loaded reading={reading}>
      {({ rows, next }) => (
        <>
          {children(rows)}
          <Pager
            page={cursors.length}
            shown={rows.length}
            onPrevious={turn(cursors.slice(0, -1))}
            onNext={next === null ? undefined : turn([...cursors, next])}
          />
        </>
      )}
    </Loaded>
  );
}

export function PagedTable<Name extends TableName>({
  table,
  query,
  ...shown
}: Omit<PagesProps<Name>, 'children'> & Omit<TableProps<TableRow<Name>>, 'rows'>): ReactNode {
  return (
    <Pages table={table} query={query}>
      {(rows) => <DataTable {...shown} rows={rows} />}
    </Pages>
  );
}

/** The same for rows that are all at hand. */
export function Sliced<Row>({
  rows,
  children,
}: {
  rows: readonly Row[];
  children: (rows: readonly Row[]) => ReactNode;
}): ReactNode {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(rows.length / ROWS_A_PAGE) - 1);
  const page = Math.min(wanted, last);
  const shown = rows.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE);
  return (
    <>
      {children(shown)}
      <Pager
        page={page}
        shown={shown.length}
        onPrevious={() => setPage(page - 1)}
        onNext={page < last ? () => setPage(page + 1) : undefined}
      />
    </>
  );
}

export function LongTable<Row>({ rows, ...table }: TableProps<Row>): ReactNode {
  return <Sliced rows={rows}>{(shown) => <DataTable {...table} rows={shown} />}</Sliced>;
}
