import { LIMITS } from '@fisc/domain';
import type { Parcel } from '../reader';
import { tieToLine } from './itemised';
import type { Binding } from './layout';
import { itemOf, type RowValues } from './row-values';
import type { Table } from './table';

type Fields = Record<string, unknown>;

function objectOf(values: Iterable<readonly [Binding, unknown]>): Fields {
  const object: Fields = {};
  for (const [{ field }, value] of values) {
    const path = field.name.split('.');
    const last = path.pop() ?? '';
    path.reduce((outer, name) => (outer[name] ??= {}) as Fields, object)[last] = value;
  }
  return object;
}

/** Codes and choices are the same in any case. */
function isSame({ field }: Binding, a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const [first, second] = [JSON.stringify(a), JSON.stringify(b)];
  return field.input === 'text' ? first === second : first.toUpperCase() === second.toUpperCase();
}

/** A document, or a reference row, as its rows are gathered. */
export class Draft {
  isSound = true;
  /** Whether the map has skipped all of its rows. */
  isEmpty = true;
  private readonly header = new Map<Binding, unknown>();
  private readonly lists = new Map<string, Fields[]>();
  /** By `vendor` or `lines[2]`. */
  private readonly rows = new Map<string, number>();
  private readonly unreadable = new Set<Binding>();
  private lastLine: unknown;
  private lastItem: unknown;
  private hadCoding = false;

  constructor(
    private readonly table: Table,
    readonly row: number,
    readonly key: string,
    readonly batch: string,
  ) {}

  /**
   * Whether a row that repeats an ID such as `PV-36-#` goes on with this document, or begins the next. A cell that
   * cannot be read counts as repeated: to split a document there would let its other rows in.
   */
  isContinuedBy({ values, unreadable }: RowValues, leavesKeysBlank: boolean): boolean {
    const item = this.table.itemNumber && values.get(this.table.itemNumber);
    if (typeof item === 'number' && typeof this.lastItem === 'number') return item > this.lastItem;
    const line = this.table.lineNumber && values.get(this.table.lineNumber);
    if (typeof line === 'number' && typeof this.lastLine === 'number') return line > this.lastLine;
    if (leavesKeysBlank) return false;
    const fields = this.table.header.filter(({ sources }) => sources.some(({ places }) => places.length > 0));
    const isUnknown = (binding: Binding): boolean =>
      unreadable.includes(binding) || (this.unreadable.has(binding) && !this.header.has(binding));
    const isRepeated = (binding: Binding): boolean =>
      values.has(binding)
        ? this.header.has(binding) && isSame(binding, values.get(binding), this.header.get(binding))
        : !this.header.has(binding) || binding.field.input === 'money';
    return (
      fields.every((binding) => isUnknown(binding) || isRepeated(binding)) ||
      !fields.some((binding) => values.has(binding))
    );
  }

  /** Adds to the row's faults whatever does not fit. A skipped row still gives the header to those below it. */
  add(read: RowValues, isSkipped: boolean): void {
    this.addHeader(read);
    for (const binding of read.unreadable) this.unreadable.add(binding);
    this.isEmpty &&= isSkipped;
    if (!isSkipped) this.addToLists(read);
    this.lastItem = this.table.itemNumber && read.values.get(this.table.itemNumber);
    this.lastLine = this.table.lineNumber && read.values.get(this.table.lineNumber);
  }

  parcel(into: Parcel['into']): Parcel {
    const { table, header, rows } = this;
    for (const binding of table.header)
      if (binding.byDefault !== undefined && !header.has(binding)) header.set(binding, binding.byDefault);
    const body = Object.assign(objectOf(header), Object.fromEntries(this.lists));
    const part = table.headings.grid.name?.slice(0, LIMITS.nameLength).toWellFormed();
    return { into, row: this.row, part, body, rowOf: (field) => rows.get(/^\w+\[\d+\]/.exec(field)?.[0] ?? field) };
  }

  private addHeader({ row, values, faults }: RowValues): void {
    const { table, header, rows } = this;
    const isFirst = row.number === this.row;
    for (const binding of isFirst ? [...table.layout.key, ...table.header] : table.header) {
      const [source] = binding.sources;
      const { name } = binding.field;
      if (!source || !values.has(binding)) continue;
      if (!header.has(binding)) {
        header.set(binding, values.get(binding));
        if (!isFirst) rows.set(name, row.number);
      } else if (!isSame(binding, values.get(binding), header.get(binding))) {
        const cause = `differs from row ${rows.get(name) ?? this.row}, which is of the same ${table.keyName}`;
        faults.push(table.describe(source, row, cause));
      }
    }
  }

  private addToLists(read: RowValues): void {
    const added = new Map([...this.table.lists].map(([list, fields]) => [list, this.addItem(read, list, fields)]));
    const item = added.get('items');
    if (item && added.get('lines')) tieToLine(item, this.lists.get('lines') ?? []);
  }

  private addItem(read: RowValues, list: string, fields: readonly Binding[]): Fields | undefined {
    const item = itemOf(read, this.table, fields);
    if (item.length === 0) return undefined;
    const items = this.lists.get(list) ?? [];
    this.lists.set(list, items);
    const isFromFile = ([{ sources }]: (typeof item)[number]): boolean =>
      sources.some((source) => source.places.length > 0 && source.cellOf(read.row) !== '');
    const hasCoding = item.filter(isFromFile).some(([{ field }]) => field.input !== 'money');
    if (this.hadCoding && !hasCoding && read.faults.length === 0)
      read.faults.push(
        'The row has an amount and no more of a line. If it is a total, label it "Total"; if a line, number it.',
      );
    this.hadCoding = hasCoding;

    if (items.length === LIMITS.entryLines)
      read.faults.push(`One ${this.table.keyName} has over ${LIMITS.entryLines} ${list}.`);
    if (items.length > LIMITS.entryLines) return undefined;
    this.rows.set(`${list}[${items.length}]`, read.row.number);
    items.push(objectOf(item));
    return items.at(-1);
  }
}
