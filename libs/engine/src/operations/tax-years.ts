import { adjust, type Adjustment, type Fact, type TaxYear } from '@fisc/domain';
import type { Book } from '../book';
import type { Caller, Session } from '../writer/command';
import { permitted } from './commands';

export function adjustYear(
  book: Book,
  caller: Caller,
  year: number,
  adjustment: Adjustment,
): Promise<{ year: number; position: number }> {
  return permitted(book, caller, 'work on the 1099s', (session) => {
    session.record(adjust(session, year, adjustment, book.vault.seal));
    return { year, position: session.position() };
  });
}

/** Freezes, reopens or files a year, as `decide` says. */
export function changeYear(
  book: Book,
  caller: Caller,
  year: number,
  decide: (session: Session) => Fact,
): Promise<TaxYear & { year: number }> {
  return permitted(book, caller, 'work on the 1099s', (session) => {
    session.record(decide(session));
    const { frozen, filings } = session.books.taxYear(year);
    return { year, frozen, filings };
  });
}
