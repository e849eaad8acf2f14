import { plus, minus, ZERO, type Money } from '@fisc/domain';
import { Fault, shown, type Cell, type Row } from './grid/grid';
import type { Source } from './layout';
import type { Table } from './table';

const LABEL = /^(grand |sub[- ]?)?totals?\b|\s(sub-?)?totals?:?$/i;
/** A reference row's name may well begin with the word. */
const BARE_LABEL = /^(grand |sub[- ]?)?totals?:?$/i;

const isFigure = (cell: Cell): boolean => cell instanceof Fault || /^[-+$(\s]*\d[\d\s.,'$)-]*$|^=/.test(shown(cell));

const amountSources = ({ layout }: Table): Source[] =>
  layout.bindings
    .filter(({ field, form }) => field.input === 'money' && !field.isMany && !form)
    .flatMap(({ sources }) => sources.filter(({ places }) => places.length > 0));

/**
 * The place of the word "total", in a row that has only that and figures. Outside the key's column or the first it might
 * describe a line, so there the row may have nothing else but amounts and its document's key.
 */
export function totalLabelOf(table: Table, row: Row): number | undefined {
  const label = row.cells.findIndex((cell) => typeof cell === 'string' && LABEL.test(cell));
  if (label < 0) return undefined;
  const keys = table.layout.key.flatMap(({ sources }) => sources.flatMap(({ places }) => places));
  if (!table.isOfDocuments && !keys.includes(label) && !BARE_LABEL.test(shown(row.cells[label] ?? '')))
    return undefined;
  const amounts = amountSources(table).flatMap(({ places }) => places);
  const others = [...row.cells.entries()].filter(([place, cell]) => place !== label && cell !== '');
  const isTotal =
    label === 0 || keys.includes(label)
      ? others.length > 0 && others.every(([, cell]) => isFigure(cell))
      : table.isOfDocuments &&
        others.some(([place]) => amounts.includes(place)) &&
        others.every(([place]) => amounts.includes(place) || keys.includes(place));
  return isTotal ? label : undefined;
}

interface Running {
  readonly source: Source;
  sum: Money;
  /** What the sum was where the present document began. */
  atDocument: Money;
  /** And at the top, and at each total since. */
  readonly atTotals: Set<Money>;
}

/** Checks a total row against the rows above it, which is what shows it to be one. */
export class Totals {
  private readonly columns: Running[];

  constructor(private readonly table: Table) {
    this.columns = amountSources(table).map((source) => ({
      source,
      sum: ZERO,
      atDocument: ZERO,
      atTotals: new Set([ZERO]),
    }));
  }

  beginDocument(): void {
    for (const column of this.columns) column.atDocument = column.sum;
  }

  add(row: Row): void {
    for (const column of this.columns) column.sum = plus(column.sum, this.amountIn(column, row) ?? ZERO);
  }

  /** What is wrong with it, if anything. */
  check(row: Row): string | undefined {
    const given = this.columns.filter(({ source }) => source.cellOf(row) !== '');
    const wrong = given.find((column) => {
      const total = this.amountIn(column, row);
      const start = total && minus(column.sum, total);
      return start === undefined || (start !== column.atDocument && !column.atTotals.has(start));
    });
    for (const { atTotals, sum } of this.columns) atTotals.add(sum);
    if (given.length === 0) return 'This looks like a row of totals, and was not read. Delete it.';
    return (
      wrong && this.table.describe(wrong.source, row, 'is given as a total, but is not the sum of the rows above it')
    );
  }

  private amountIn({ source }: Running, row: Row): Money | undefined {
    const cell = source.cellOf(row);
    const amount = cell === '' ? undefined : source.reader.read(cell);
    return amount instanceof Fault ? undefined : (amount as Money | undefined);
  }
}
