import { parseNewDocumentId, withLongNumbersMasked } from '@fisc/domain';
import { columnName } from '../../xlsx/cells';
import { plain } from './columns';
import { type Cell, Fault, type Row, shown } from './grid/grid';
import type { Headings } from './headings';
import type { Binding, Layout, Source } from './layout';
import type { SheetTarget } from './options';

const LONGEST_QUOTED = 40;

export const cellOf = (binding: Binding | undefined, row: Row): Cell => binding?.sources[0]?.cellOf(row) ?? '';

/** The rows below the headings, and what can be said of one before its values are read. */
export class Table {
  /** The fields that are in neither the key nor a list. */
  readonly header: readonly Binding[];
  readonly lists = new Map<string, Binding[]>();
  readonly lineNumber: Binding | undefined;
  readonly itemNumber: Binding | undefined;
  readonly keyName: string;
  readonly isOfDocuments: boolean;
  private readonly batch: Binding | undefined;
  private readonly hasSecrets: boolean;

  constructor(
    readonly headings: Headings,
    readonly layout: Layout,
    { into, fields }: SheetTarget,
  ) {
    this.isOfDocuments = into === 'documents';
    const { bindings, key } = layout;
    this.header = bindings.filter((binding) => !binding.list && !key.includes(binding));
    for (const binding of bindings)
      if (binding.list) this.lists.set(binding.list, [...(this.lists.get(binding.list) ?? []), binding]);
    this.lineNumber = bindings.find(({ list, field }) => list === 'lines' && field.name === 'line');
    this.itemNumber = bindings.find(({ list, field }) => list === 'items' && field.name === 'item');
    this.keyName = key.map(({ heading }) => heading).join(' and ');
    this.batch = bindings.find(({ list, field }) => this.isOfDocuments && !list && field.name === 'batch');
    this.hasSecrets = fields.some(({ isSecret }) => isSecret) || bindings.some(({ form }) => form === 'json');
  }

  /** Without the headings, which a report repeats on each page. */
  async *pages(): AsyncIterable<Row[]> {
    const { grid, row: top } = this.headings;
    const names = top.cells.map((cell) => plain(shown(cell)));
    const isRepeat = ({ cells }: Row): boolean => names.every((name, at) => plain(shown(cells[at] ?? '')) === name);
    for await (const rows of grid.pages()) yield rows.filter((row) => row.number > top.number && !isRepeat(row));
  }

  /** In one spelling. It is '' if the row has none. */
  keyOf(row: Row): string {
    const parts = this.layout.key.map((binding) => {
      const text = shown(cellOf(binding, row));
      return (binding.field.input === 'id' ? parseNewDocumentId(text) : undefined) ?? text.toUpperCase();
    });
    return parts.some(Boolean) ? parts.join('\n') : '';
  }

  /** One ID in two batches is two entries. */
  batchOf(row: Row): string {
    return shown(cellOf(this.batch, row)).toUpperCase();
  }

  /** Whether the book is to give it a number, so that any number of documents may share the key. */
  isUnnumbered(key: string): boolean {
    return this.isOfDocuments && key.endsWith('#');
  }

  /** Where there are secrets, no number is repeated from any column: a slip may have put one there. */
  describe(source: Source, row: Row, cause: string): string {
    const cell = source.cellOf(row);
    const text = shown(cell);
    if (cell instanceof Fault || text === '' || (this.hasSecrets && /\d/.test(text)))
      return `${source.label} ${cause}.`;
    const quoted = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED).toWellFormed()}…` : text;
    return `${source.label}: "${quoted}" ${cause}.`;
  }

  nameOf(place: number): string {
    const heading = withLongNumbersMasked(shown(this.headings.row.cells[place] ?? ''));
    return `Column ${columnName(place)} (${heading.slice(0, LONGEST_QUOTED)})`;
  }
}
