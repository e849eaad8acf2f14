import { type Period, setPeriodClosed } from '@fisc/domain';
import type { Book } from '../book';
import type { Caller } from '../writer/command';
import { permitted, recordAll, wasAnswered, withoutKey } from './commands';
import { depreciateThrough } from './depreciation';

/** A period is closed only once it is depreciated, so a close that is interrupted leaves it open. */
export async function setPeriod(
  book: Book,
  caller: Caller,
  period: Period,
  closed: boolean,
): Promise<{ period: Period; closed: boolean }> {
  const isToClose =
    closed &&
    (await permitted(
      book,
      withoutKey(caller),
      'close and reopen periods',
      ({ rows, books }) => !wasAnswered(rows, caller) && !books.isClosed(period),
    ));
  const depreciateRest = isToClose ? await depreciateThrough(book, caller, period) : undefined;
  return permitted(book, caller, 'close and reopen periods', (session) => {
    depreciateRest?.(session);
    if (isToClose || !closed) recordAll(session, setPeriodClosed(session, period, closed));
    return { period, closed };
  });
}
