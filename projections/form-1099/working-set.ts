import { type Books, type Classification, classify, EMPTY_TALLY, INTEREST_CLASS, present, tallied } from '@fisc/domain';
import type { Rows } from '../projection';
import type { RowOf } from '../table';
import { showRecipients } from './recipients';
import { PAID_LINES, TALLIES, type TallyRow } from './tables';

type Line = RowOf<typeof PAID_LINES>;

/** One event's changes to the lines, and the tallies that they touch. `finish` carries them through to the forms. */
export class WorkingSet {
  private readonly touched = new Map<string, TallyRow>();

  constructor(
    readonly rows: Rows,
    readonly books: Books,
  ) {}

  put(unclassified: Omit<Line, keyof Classification>): void {
    const { books, rows } = this;
    const { vendor, boc, line, chosen } = unclassified;
    const objectClass = line === 0 ? INTEREST_CLASS : boc === null ? undefined : books.reference('BOCT', { boc });
    const row = {
      ...unclassified,
      ...classify(present(books.reference('VEND', { vendor }), vendor), objectClass, chosen),
    };
    const old = rows.get(PAID_LINES, row);
    if (old && (Object.keys(row) as (keyof Line)[]).every((column) => old[column] === row[column])) return;
    if (old) this.count(old, -1);
    this.count(row, 1);
    rows.put(PAID_LINES, row);
  }

  remove(key: Pick<Line, 'year' | 'id' | 'line'>): void {
    const old = this.rows.get(PAID_LINES, key);
    if (!old) return;
    this.count(old, -1);
    this.rows.remove(PAID_LINES, key);
  }

  /** Applies today's reference data to some lines. In a frozen year that waits for the thaw. */
  reclassify(where: Partial<Line>): void {
    for (const line of this.rows.list(PAID_LINES, where)) {
      if (this.books.taxYear(line.year).frozen) this.touch(line, { isStale: true });
      else this.put(line);
    }
  }

  /** Marks a vendor's year as one to show again, with these changes to it. */
  touch({ year, vendor }: Pick<TallyRow, 'year' | 'vendor'>, changes?: Partial<TallyRow>): TallyRow {
    const key = `${year} ${vendor}`;
    const old = this.touched.get(key) ?? this.rows.get(TALLIES, { year, vendor });
    const row = {
      year,
      vendor,
      tally: EMPTY_TALLY,
      correction: null,
      recipient: null,
      warnings: [],
      isStale: false,
      ...old,
      ...changes,
    };
    this.touched.set(key, row);
    return row;
  }

  finish(): void {
    const tallies = [...this.touched.values()];
    for (const tally of tallies) this.rows.put(TALLIES, tally);
    showRecipients(
      this.rows,
      this.books,
      tallies.filter(({ year }) => !this.books.taxYear(year).frozen),
    );
  }

  private count(line: Line, sign: 1 | -1): void {
    this.touch(line, { tally: tallied(this.touch(line).tally, line, sign) });
  }
}
