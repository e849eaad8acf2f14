import type { ReactNode } from 'react';
import { Empty } from './loaded';

export interface Column<Row> {
  readonly title: string;
  /** In place of the title, which is then not shown. */
  readonly heading?: ReactNode;
  readonly isFigure?: boolean;
  readonly cell: (row: Row) => ReactNode;
  readonly total?: ReactNode;
}

export interface TableProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  /** A screenful or a few. `LongTable` takes more. */
  readonly rows: readonly Row[];
  /** Needed where a row can hold the focus while others come and go. */
  readonly keyOf?: (row: Row) => string;
  readonly isChosen?: (row: Row) => boolean;
  readonly empty?: ReactNode;
}

const alignment = ({ isFigure }: { isFigure?: boolean }): string | undefined => (isFigure ? 'figure' : undefined);

export function DataTable<Row>({
  label,
  columns,
  rows,
  keyOf,
  isChosen,
  empty = 'Nothing to show.',
}: TableProps<Row>): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const cells = (content: (column: Column<Row>) => ReactNode): ReactNode =>
    columns.map((column) => (
      <td key={column.title} className={alignment(column)}>
        {content(column)}
      </td>
    ));
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      <table className="data" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" className={alignment(column)}>
                {column.heading ?? column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={keyOf?.(row) ?? at} className={isChosen?.(row) ? 'chosen' : undefined}>
              {cells((column) => column.cell(row))}
            </tr>
          ))}
        </tbody>
        {columns.some((column) => column.total !== undefined) && (
          <tfoot>
            <tr>{cells((column) => column.total)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
