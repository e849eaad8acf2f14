import { readEvent } from '@fisc/event-log';
import type { Table } from '@fisc/projections';
import { Changes, markBefore } from '../rows/changes';
import type { Draft } from '../rows/draft';
import { Reading } from '../rows/reading';
import { compareKeys, compareValues, type Version } from '../rows/row-map';
import { mentions } from '../rows/search';
import type { Runtime } from '../runtime';
import type { Store } from '../store/store';
import type { Selection, TableReader } from '../store/table-reader';

const EVENTS_A_SLICE = 100;
const CHARACTERS_A_SLICE = 200_000;
const WRITES_KEPT = 40_000;

/** Every table as it stood at one position: the stored versions at the mark before it, and the changes since. */
export class Past {
  constructor(
    readonly position: number,
    private readonly atMark: TableReader,
    readonly changes: Changes,
  ) {}

  read<T>(work: (rows: Draft) => T): Promise<T> {
    return new Reading(this.atMark, [this.changes]).settle(work);
  }

  async select(table: Table, selection: Selection): Promise<Version[]> {
    const { where, search, from, after, limit } = selection;
    // Each change may take one stored row off the page.
    const spare = [...this.changes.rows.of(table).values()].filter((change) => change.wasStored).length;
    const { versions } = await this.atMark.select(table, { ...selection, limit: limit + spare });
    return this.changes
      .over(table, where, versions)
      .filter(({ row }) => search === undefined || mentions(table, row, search))
      .filter(({ row }) => from === undefined || compareValues(row[table.key[0] ?? ''], from) >= 0)
      .filter(({ row }) => !after || compareKeys(table, row, after) > 0)
      .sort((a, b) => compareKeys(table, a.row, b.row))
      .slice(0, limit);
  }

  /** All that match, `limit` at a time. */
  async *pages(table: Table, selection: Selection): AsyncIterable<Version[]> {
    for (let { after } = selection; ;) {
      const page = await this.select(table, { ...selection, after });
      if (page.length > 0) yield page;
      if (page.length < selection.limit) return;
      after = page.at(-1)?.row;
    }
  }
}

/** Works out past moments with the same projections that made the present, so any table has a past for free. */
export class Pasts {
  /** In the order of their last use. */
  private readonly kept = new Map<number, Past>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly runtime: Runtime,
  ) {}

  /** The position must not be beyond the tables' checkpoint. */
  at(position: number): Promise<Past> {
    const kept = this.kept.get(position);
    if (kept) return Promise.resolve(this.keep(kept));
    // One at a time, so that any number of readers take no more from the writer than one does.
    const past = this.queue.then(async () => this.keep(this.kept.get(position) ?? (await this.replay(position))));
    this.queue = past.catch(() => undefined);
    return past;
  }

  private async replay(position: number): Promise<Past> {
    const mark = markBefore(position);
    const atMark = this.store.tablesAt(mark);
    const earlier = [...this.kept.values()]
      .filter((past) => past.position > mark && past.position < position)
      .sort((a, b) => a.position - b.position)
      .pop();
    const changes = new Changes();
    if (earlier) changes.absorb(earlier.changes);

    const reading = new Reading(atMark, [changes]);
    for await (const records of this.store.log.read(earlier?.position ?? mark, position)) {
      for (const lines of slices(records.map((record) => record.line))) {
        const events = lines.map(readEvent);
        changes.absorb(
          await reading.settle((draft) => {
            for (const event of events) draft.project(event);
            return draft.changes;
          }),
        );
        await this.runtime.sleep(0);
      }
    }
    return new Past(position, atMark, changes);
  }

  private keep(past: Past): Past {
    this.kept.delete(past.position);
    this.kept.set(past.position, past);
    let writes = [...this.kept.values()].reduce((total, { changes }) => total + changes.writes + 1, 0);
    for (const old of this.kept.values()) {
      if (writes <= WRITES_KEPT || old === past) break;
      this.kept.delete(old.position);
      writes -= old.changes.writes + 1;
    }
    return past;
  }
}

/** Each slice is short enough to replay without keeping commands waiting. */
function* slices(lines: readonly string[]): Iterable<string[]> {
  let [slice, size]: [string[], number] = [[], 0];
  for (const line of lines) {
    slice.push(line);
    size += line.length;
    if (slice.length < EVENTS_A_SLICE && size < CHARACTERS_A_SLICE) continue;
    yield slice;
    [slice, size] = [[], 0];
  }
  if (slice.length > 0) yield slice;
}
