import { admitCycle, type CycleCounts, cycleDue, type Day, Refusal, type Situation, SYSTEM } from '@fisc/domain';
import type { Book } from '../book';
import { nowOn } from '../runtime';
import type { Caller, Session } from '../writer/command';
import { wasAnswered, withoutKey } from './commands';
import { CYCLE_STEPS, type Outcome } from './cycle-steps';
import { inSteps } from './steps';

const NOTHING_DONE: Readonly<CycleCounts> = { archived: 0, accepted: 0, rejected: 0, pending: 0, reversed: 0 };

/** An item that is refused is left for the next cycle, and stops nothing else. */
async function takeSteps(book: Book, caller: Caller, date: Day): Promise<CycleCounts> {
  const counts = { ...NOTHING_DONE };

  async function each<Item>(
    items: readonly Item[],
    decide: (session: Session, item: Item) => Outcome,
  ): Promise<Item[]> {
    const putOff: Item[] = [];
    if (items.length === 0) return putOff;
    const act = (session: Session, item: Item): { item: Item; outcome: Outcome | Refusal } => ({
      item,
      outcome: session.attempt(() => decide(session, item)),
    });
    for await (const results of inSteps(book, { caller, items, act })) {
      for (const { item, outcome } of results) {
        if (outcome instanceof Refusal)
          book.runtime.logger.warn({ id: item, cause: outcome.message }, 'The cycle left an entry');
        else if (outcome === 'put off') putOff.push(item);
        else if (outcome) counts[outcome] += 1;
      }
    }
    return putOff;
  }

  for (const step of CYCLE_STEPS) await step({ book, date, each });
  return counts;
}

export function runCycle(book: Book, caller: Caller, date?: Day, due?: string): Promise<CycleCounts> {
  const admit = (situation: Situation): void => {
    admitCycle(situation, date);
  };
  return book.oneAtATime('cycle', async () => {
    const { day, isRetry } = await book.execute({
      caller: withoutKey(caller),
      admit,
      decide: ({ today, rows }) => ({
        day: date ?? today,
        isRetry: wasAnswered(rows, caller),
      }),
    });
    const counts = isRetry ? NOTHING_DONE : await takeSteps(book, withoutKey(caller), day);
    return book.execute({
      caller,
      decide(session) {
        session.record({ type: 'CycleCompleted', data: { date: day, due, ...counts } });
        return counts;
      },
    });
  });
}

/** Runs the timed cycle if it is due. Claiming it is an event, so of several servers only one does. */
export async function runCycleIfDue(book: Book): Promise<CycleCounts | undefined> {
  await book.sync();
  const now = nowOn(book.runtime);
  if ((await book.read(({ books }) => cycleDue(books, now))) === undefined) return undefined;
  const caller = { user: SYSTEM.user };
  const due = await book.execute({
    caller,
    decide(session) {
      const due = cycleDue(session.books, session.now);
      if (due !== undefined) session.record({ type: 'CycleStarted', data: { due } });
      return due;
    },
  });
  return due === undefined ? undefined : runCycle(book, caller, undefined, due);
}
