import { depreciate, DEPRECIATION_TERMS, depreciationDue, type Period, ZERO } from '@fisc/domain';
import { ASSET_CHANGES, assetChangeCount, ASSETS, type RowReader } from '@fisc/projections';
import type { Book } from '../book';
import { scanPages } from '../queries/scan';
import type { Caller, Session } from '../writer/command';
import { permitted, withoutKey } from './commands';

const ASSETS_A_STEP = 500;

/** The assets of the postings after the one counted `from`, up to the one counted `to`. */
function changedAssets(rows: RowReader, from: number, to: number): string[] {
  const changes = Array.from({ length: to - from }, (_, at) => rows.get(ASSET_CHANGES, { sequence: from + at + 1 }));
  return changes.flatMap((change) => change?.number ?? []);
}

/**
 * Depreciates every capitalised asset through an open period, in steps, with other commands in between. A step charges
 * only what an asset still lacks, so an interrupted run is simply made again, and needs no idempotency key.
 *
 * It gives the last step, for the few assets that have changed meanwhile. Take that in the command that closes the period.
 */
export async function depreciateThrough(
  book: Book,
  caller: Caller,
  period: Period,
): Promise<(session: Session) => void> {
  const step = <T>(decide: (session: Session) => T): Promise<T> =>
    permitted(book, withoutKey(caller), 'close and reopen periods', decide);
  function charge(session: Session, numbers: readonly string[]): void {
    const fact = depreciate(session.books, numbers, period);
    if (fact) session.record(fact);
  }

  let seen = await step(({ rows }) => assetChangeCount(rows));
  const { fiscalYearStartMonth } = await book.read(({ books }) => books.settings());
  const columns = ['number', ...DEPRECIATION_TERMS] as const;
  for await (const page of scanPages(book, ASSETS, { status: 'active', capitalised: true }, columns)) {
    const due = page.filter((row) => depreciationDue(row, period, fiscalYearStartMonth) !== ZERO);
    while (due.length > 0) {
      const numbers = due.splice(0, ASSETS_A_STEP).map((row) => row.number);
      await step((session) => {
        charge(session, numbers);
      });
    }
  }
  while ((await book.read(assetChangeCount)) - seen > ASSETS_A_STEP) {
    const from = seen;
    seen += ASSETS_A_STEP;
    await step((session) => {
      charge(session, changedAssets(session.rows, from, from + ASSETS_A_STEP));
    });
  }
  return (session) => {
    charge(session, changedAssets(session.rows, seen, assetChangeCount(session.rows)));
  };
}
