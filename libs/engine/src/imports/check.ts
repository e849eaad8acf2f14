import { type ImportCheck, LIMITS, localDay, permit, type User, withSecretsMasked } from '@fisc/domain';
import type { Book } from '../book';
import { nowOn } from '../runtime';
import { type Consignment, isItem, itemsIn } from './consignment';
import { feedBookOf } from './feed-book';
import { Landing } from './landing';
import { inLots, linesIn, Tally } from './tally';

/** Reads a whole file against the book as it stands, and records nothing. */
export async function checkFile(book: Book, user: User, consignment: Consignment): Promise<ImportCheck> {
  for (const permission of consignment.permissions) permit(user, permission);
  const [landing, tally] = [new Landing(book, consignment), new Tally(consignment)];
  const now = nowOn(book.runtime);
  const entries: ImportCheck['entries'] = [];
  let linesShown = 0;

  await book.sync();
  for await (const lot of inLots(consignment.read(await feedBookOf(book, user.user, landing.hash)))) {
    const items = lot.filter(isItem);
    const fates = await book.read((rows) => {
      const situation = { books: rows.books, user, now, today: localDay(now, rows.books.settings().timeZone) };
      return items.map((item) => landing.foresee(situation, rows, item));
    });
    tally.add(lot, fates);
    for (const [at, item] of items.entries()) {
      if (linesShown >= LIMITS.importPreviewLines) break;
      if (fates[at]?.is === 'refused') continue;
      for (const { row, into, body } of itemsIn(item)) entries.push({ row, into, body: withSecretsMasked(body) });
      linesShown += Math.max(1, linesIn(item) - 1);
    }
  }
  const { created, skipped, total, problems, problemCount, report } = tally.outcome();
  return { ready: created, skipped, total, entries, problems, problemCount, report };
}
