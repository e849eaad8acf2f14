import type { Finding, Parcel } from '../reader';
import { Draft } from './draft';
import type { Row } from './grid/grid';
import { valuesOf, type RowValues } from './row-values';
import { entryOf, type Survey } from './survey';
import type { Table } from './table';
import { totalLabelOf, Totals } from './totals';

/** A footer's note, date or count lacks a digit or a letter, or has a space. */
const LIKE_A_CODE = /^(?=.*\d)(?=.*[A-Z])[^ ]+$/;

/** The second reading: rows become documents, or reference rows, and problems. */
export class Gathering {
  private draft: Draft | undefined;
  private readonly totals: Totals;

  constructor(
    private readonly table: Table,
    private readonly survey: Survey,
    private readonly into: Parcel['into'],
  ) {
    this.totals = new Totals(table);
  }

  *take(row: Row): Iterable<Finding> {
    const { table, totals } = this;
    const label = totalLabelOf(table, row);
    if (label !== undefined) {
      const text = totals.check(row);
      if (text === undefined) return;
      // If it might be a line after all, its document must not go in without it.
      if (this.draft && label > 0 && [this.draft.key, ''].includes(table.keyOf(row))) this.draft.isSound = false;
      else yield* this.finish();
      yield { row: row.number, text };
      return;
    }

    const read = valuesOf(table, row, this.survey);
    const [key, batch] = [table.keyOf(row), table.batchOf(row)];
    let { draft } = this;
    if (!draft || !this.continues(draft, read, key, batch)) {
      yield* this.finish();
      draft = this.draft = new Draft(table, row.number, key, batch);
      totals.beginDocument();
    }
    totals.add(row);
    read.faults.push(...this.misplaced(draft, read));
    draft.add(read, this.isSkipped(read));
    draft.isSound &&= read.faults.length === 0;
    for (const text of read.faults) yield { row: row.number, text };
  }

  *finish(): Iterable<Finding> {
    if (this.draft?.isSound && !this.draft.isEmpty) yield this.draft.parcel(this.into);
    this.draft = undefined;
  }

  private continues(draft: Draft, read: RowValues, key: string, batch: string): boolean {
    if (key === '') return this.table.lists.size > 0;
    if (key !== draft.key || (batch !== '' && batch !== draft.batch)) return false;
    return !this.table.isUnnumbered(key) || draft.isContinuedBy(read, this.survey.leavesKeysBlank);
  }

  private isSkipped({ values }: RowValues): boolean {
    return this.table.layout.bindings.some((binding) => binding.skipAt?.includes(values.get(binding)));
  }

  /** Faults in where a row stands, and not in what it holds. */
  private *misplaced(draft: Draft, { row, values, unreadable, faults }: RowValues): Iterable<string> {
    const { table } = this;
    const { bindings, key } = table.layout;
    const isFirst = row.number === draft.row;
    for (const binding of isFirst ? bindings : [...table.lists.values()].flat()) {
      for (const { label, places } of binding.sources)
        if (places.some((place) => table.headings.grid.isMerged?.(row.number, place)))
          yield `${label} is merged with the cell above. Give each row its own value.`;
    }
    const isHeaderInDoubt = unreadable.some((binding) => !binding.list);
    if (!isFirst && draft.isSound && isHeaderInDoubt && table.isUnnumbered(table.keyOf(row)))
      yield `The row may belong to the document that begins at row ${draft.row}, so that is kept out too.`;
    if (!isFirst) return;

    const apart = this.survey.apart.get(entryOf(draft.key, draft.batch));
    if (apart) yield `Rows ${apart.join(' and ')} have the same ${table.keyName}, but lie apart. Bring them together.`;
    if (faults.length > 0) return;
    const missing = key.find((binding) => !values.has(binding));
    if (missing) yield `The row has no ${missing.heading}.`;
    else if (
      bindings.length > key.length &&
      values.size === key.length &&
      !table.isOfDocuments &&
      !LIKE_A_CODE.test(draft.key)
    )
      yield `The row has nothing but its ${table.keyName}. If it is a note, delete it.`;
  }
}
