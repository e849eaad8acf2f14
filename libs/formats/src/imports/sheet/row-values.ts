import { isNegative, negate, plus, type Money } from '@fisc/domain';
import { columnName } from '../../xlsx/cells';
import { Fault, type Row } from './grid/grid';
import type { Binding } from './layout';
import type { Survey } from './survey';
import type { Table } from './table';

export interface RowValues {
  readonly row: Row;
  /** Without those that are blank or could not be read. */
  readonly values: Map<Binding, unknown>;
  readonly unreadable: Binding[];
  readonly faults: string[];
}

function strayCell({ layout, headings }: Table, { cells }: Row, survey: Survey): string | undefined {
  const named = headings.row.cells;
  const isStray = (place: number): boolean =>
    place >= named.length || (!named[place] && layout.unknown.includes(place));
  const stray = cells.findIndex((cell, place) => cell !== '' && isStray(place));
  const { separator } = headings.grid;
  if (separator !== undefined && (stray >= named.length || cells.length > survey.width))
    return `The row has ${cells.length} cells, under ${named.length} headings. Put quotes around a value that holds the separator.`;
  return stray < 0 ? undefined : `Column ${columnName(stray)} has a value, but no heading.`;
}

function applySign({ row, values, faults }: RowValues, table: Table, sign: Binding): void {
  const isDecrease = values.get(sign);
  values.delete(sign);
  const amount = table.layout.bindings.find(({ field, form }) => field === sign.field && form === undefined);
  const size = amount && (values.get(amount) as Money | undefined);
  if (!amount?.sources[0] || size === undefined) return;
  if (isNegative(size))
    faults.push(table.describe(amount.sources[0], row, 'has a sign of its own beside I/D. Keep one'));
  else if (isDecrease) values.set(amount, negate(size));
}

export function valuesOf(table: Table, row: Row, survey: Survey): RowValues {
  const read: RowValues = { row, values: new Map(), unreadable: [], faults: [] };
  const { values, unreadable, faults } = read;
  const stray = strayCell(table, row, survey);
  if (stray !== undefined) faults.push(stray);

  for (const binding of table.layout.bindings) {
    for (const source of binding.sources) {
      const cell = source.cellOf(row);
      if (cell === '') continue;
      const value = source.reader.read(cell);
      const sum = values.get(binding) as Money | undefined;
      if (value instanceof Fault) {
        unreadable.push(binding);
        faults.push(table.describe(source, row, value.cause));
      } else {
        values.set(binding, sum === undefined ? value : plus(sum, value as Money));
      }
    }
  }
  // With its cells out of place, what else seems wrong with a row is only an echo.
  if (stray !== undefined) faults.length = 1;
  return read;
}

/** The fields of the item that a row adds to a list: none, if only the map would fill them. */
export function itemOf(read: RowValues, table: Table, fields: readonly Binding[]): [Binding, unknown][] {
  const { values } = read;
  const own = fields.filter(({ sources }) => sources.some(({ places }) => places.length > 0));
  if (own.length > 0 && !own.some((binding) => values.has(binding))) return [];
  for (const binding of fields)
    if (binding.byDefault !== undefined && !values.has(binding)) values.set(binding, binding.byDefault);
  const sign = fields.find((binding) => binding.form === 'sign' && values.has(binding));
  if (sign) applySign(read, table, sign);
  return fields.filter((binding) => values.has(binding)).map((binding) => [binding, values.get(binding)]);
}
