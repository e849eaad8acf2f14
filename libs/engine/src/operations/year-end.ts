import {
  beginClose,
  closeFund,
  type Fact,
  invalid,
  isClosing,
  LIMITS,
  OPEN_STATUSES,
  releaseCommitment,
  rollFund,
  standingOf,
  type YearStanding,
} from '@fisc/domain';
import { FUNDS, SUSPENSE } from '@fisc/projections';
import type { Book } from '../book';
import { allFunds, lapsingLines, openEntries } from '../queries/year-end';
import type { Caller, Session } from '../writer/command';
import { permitted, recordAll, wasAnswered, withoutKey } from './commands';
import { depreciateThrough } from './depreciation';
import { inSteps } from './steps';

const PERMISSION = 'close and reopen periods';

/** An entry may have come in since the scan, so a scan that finds none is repeated while the writer waits. */
function openEntriesNow({ rows }: Session, fy: number): string[] {
  return OPEN_STATUSES.flatMap((status) => rows.list(SUSPENSE, { status, fy })).map(({ entry }) => entry);
}

/** Each step does only what is still undone, so a close may be interrupted, made again, or run on two servers. */
async function takeSteps(book: Book, caller: Caller, fy: number): Promise<void> {
  async function each<Item>(items: readonly Item[], decide: (session: Session, item: Item) => Fact[]): Promise<void> {
    if (items.length === 0) return;
    const act = (session: Session, item: Item): null => {
      if (isClosing(session.books, fy)) recordAll(session, decide(session, item));
      return null;
    };
    const steps = inSteps(book, { caller, items, act })[Symbol.asyncIterator]();
    while (!(await steps.next()).done);
  }

  const isBegun = await book.read(({ books }) => fy <= books.closedThrough());
  const open = isBegun ? [] : await openEntries(book, fy);
  const isUnfinished = await permitted(book, caller, PERMISSION, (session) => {
    const fact = beginClose(session, fy, isBegun || open.length > 0 ? open : openEntriesNow(session, fy));
    if (fact) session.record(fact);
    return isClosing(session.books, fy);
  });
  if (!isUnfinished) return;

  for (const period of await book.read(({ books }) => books.fiscalYear(fy)?.undepreciated ?? [])) {
    await permitted(book, caller, PERMISSION, await depreciateThrough(book, caller, period));
  }
  for await (const lines of lapsingLines(book, fy)) {
    await each([...new Set(lines.map(({ id }) => id))], (session, id) => releaseCommitment(session, id, fy));
  }
  await each(await allFunds(book), (session, fund) => closeFund(session, fund, fy));
}

export async function closeYear(book: Book, caller: Caller, fy: number): Promise<YearStanding> {
  return book.oneAtATime('year-end', async () => {
    const isRetry = await permitted(book, withoutKey(caller), PERMISSION, ({ rows }) => wasAnswered(rows, caller));
    if (!isRetry) await takeSteps(book, withoutKey(caller), fy);
    return permitted(book, caller, PERMISSION, (session) => {
      if (isClosing(session.books, fy)) session.record({ type: 'YearClosed', data: { fy } });
      return standingOf(session.books, fy);
    });
  });
}

/** Answers the next year, and the funds that it gained. */
export function rollForward(book: Book, caller: Caller, fy: number): Promise<{ fy: number; funds: string[] }> {
  if (fy >= LIMITS.lastYear) throw invalid('fy', `must be before ${LIMITS.lastYear}`);
  return permitted(book, caller, 'administer the book', (session) => {
    const funds: string[] = [];
    for (const key of session.rows.list(FUNDS, { bfy: fy })) {
      const fact = rollFund(session, key);
      if (!fact) continue;
      session.record(fact);
      funds.push(key.fund);
    }
    return { fy: fy + 1, funds };
  });
}
