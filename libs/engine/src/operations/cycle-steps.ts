import {
  archiveEntry,
  type CycleCounts,
  type Day,
  type Fact,
  isArchivable,
  isDue,
  monthsOwed,
  outcomeOf,
  rankInCycle,
  recur,
  reverseEstimate,
  runDueEntry,
} from '@fisc/domain';
import { DOCUMENT_TYPES, LIVE_ESTIMATES, RECURRING_VOUCHERS, SUSPENSE } from '@fisc/projections';
import type { Book } from '../book';
import { scan, scanPages } from '../queries/scan';
import type { Session } from '../writer/command';
import { recordAll } from './commands';

type Count = keyof CycleCounts;
export type Outcome = Count | 'put off' | undefined;

/** One run of the cycle, as its steps see it. */
export interface Cycle {
  readonly book: Book;
  readonly date: Day;
  /** Decides each item by itself and counts its outcome. Gives those that were put off. */
  readonly each: <Item>(items: readonly Item[], decide: (session: Session, item: Item) => Outcome) => Promise<Item[]>;
}

/** A step looks again at each thing as it acts on it, so it may be interrupted, or run on two servers at once. */
type CycleStep = (cycle: Cycle) => Promise<void>;

function recorded(session: Session, fact: Fact | undefined, count: Count): Count | undefined {
  if (fact) session.record(fact);
  return fact && count;
}

const makeRecurring: CycleStep = async ({ book, date, each }) => {
  for await (const page of scanPages(book, RECURRING_VOUCHERS, { active: true }, ['recurring'])) {
    const owed = await book.read(({ books }) =>
      page.flatMap(({ recurring }) => {
        const [row, state] = [books.reference('REPV', { recurring }), books.recurringState(recurring)];
        return row && state ? monthsOwed(row, state.months, date).map((month) => ({ recurring, month })) : [];
      }),
    );
    await each(owed, (session, recurrence) => {
      recordAll(session, recur(session, recurrence, date));
      return undefined;
    });
  }
};

const archive: CycleStep = async ({ book, date, each }) => {
  const settings = await book.read(({ books }) => books.settings());
  for (const status of ['ACCPT', 'DELET'] as const) {
    for await (const page of scanPages(book, SUSPENSE, { status }, ['entry', 'status', 'updatedAt'])) {
      const entries = page.filter((row) => isArchivable(settings, row, date)).map((row) => row.entry);
      await each(entries, (session, entry) => recorded(session, archiveEntry(session, entry, date), 'archived'));
    }
  }
};

async function dueEntries(book: Book, date: Day): Promise<string[]> {
  const scheduled = await scan(book, SUSPENSE, { status: 'SCHED' }, ['entry', 'code', 'status', 'runOn', 'created']);
  const types = await book.read((rows) => rows.list(DOCUMENT_TYPES, {}));
  const ranks = new Map(types.map((type) => [type.code, rankInCycle(type)]));
  return scheduled
    .filter((row) => isDue(row, date))
    .sort((a, b) => (ranks.get(a.code) ?? 0) - (ranks.get(b.code) ?? 0) || a.created - b.created)
    .map((row) => row.entry);
}

/** Those that would be rejected are put off until last, since a later entry may clear their way. */
const runScheduled: CycleStep = async ({ book, date, each }) => {
  const run = (entries: readonly string[], { mayPutOff }: { mayPutOff: boolean }): Promise<string[]> =>
    each(entries, (session, entry) => {
      const fact = runDueEntry(session, entry, date);
      const outcome = fact && outcomeOf(fact);
      return outcome === 'rejected' && mayPutOff ? 'put off' : outcome && recorded(session, fact, outcome);
    });
  const putOff = await run(await dueEntries(book, date), { mayPutOff: true });
  await run(putOff.reverse(), { mayPutOff: false });
};

const reverseEstimates: CycleStep = async ({ book, date, each }) => {
  const ids = (await scan(book, LIVE_ESTIMATES, {}, ['id'])).map((row) => row.id);
  await each(ids, (session, id) => recorded(session, reverseEstimate(session, id, date), 'reversed'));
};

export const CYCLE_STEPS: readonly CycleStep[] = [makeRecurring, archive, runScheduled, reverseEstimates];
