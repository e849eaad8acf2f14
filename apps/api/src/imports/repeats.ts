import { createHash } from 'node:crypto';
import { type FeedBook, isRecord, monthOf, type RowProblem } from '@fisc/domain';
import type { Item } from '@fisc/engine';

const REPEATED =
  'Another file has loaded a document that is the same in every field, so this one is left out. ' +
  'If it is meant again, give it a date or a description of its own.';

const inOrder = (_name: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** Books keep it, so it must stay the same from one release to the next. */
const digestOf = (body: object): string =>
  createHash('sha256').update(JSON.stringify(body, inOrder)).digest('hex').slice(0, 32);

/** The book would give the one a new number, and apply the other again once its first entry is archived. */
const couldEnterTwice = ({ into, body }: Item): boolean =>
  into === 'documents' && (body.id.endsWith('#') || body.action === 'M');

/**
 * A corrected spreadsheet is a new file, so an entry that its ID does not guard has its content as a duplicate key.
 * Twins within one file are counted, and a later file may add to their number.
 */
export async function* withoutRepeats(
  findings: AsyncIterable<Item | RowProblem>,
  book: FeedBook,
): AsyncIterable<Item | RowProblem> {
  const counts = new Map<string, number>();
  for await (const finding of findings) {
    if (!('body' in finding) || !couldEnterTwice(finding)) {
      yield finding;
      continue;
    }
    // Next month's rent is another document, even if neither row has a date.
    const digest = digestOf({ date: monthOf(book.today), ...finding.body });
    const count = (counts.get(digest) ?? 0) + 1;
    counts.set(digest, count);
    const key = `SHEET ${digest} ${count}`;
    const isRepeat = (await book.loadedUnder(key))?.isThisFile === false;
    yield isRepeat ? { row: finding.row, text: REPEATED } : { ...finding, key };
  }
}
