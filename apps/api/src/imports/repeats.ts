import { createHash } from 'node:crypto';
import { isRecord, monthOf, type Day, type Form, type RowProblem } from '@fisc/domain';
import type { Item } from '@fisc/engine';

const REPEATED =
  'Another file has loaded a document that is the same in every field, so this one is left out. ' +
  'If it is meant again, give it a date or a description of its own.';

const inOrder = (_name: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** Books keep it, so it must stay the same from one release to the next. A default counts as if it were written. */
function digestOf({ action = 'E', date, lines = [], items = [], ...rest }: Form, today: Day): string {
  const whole = {
    ...rest,
    action,
    // Next month's rent is another document, even if neither row has a date.
    date: date ?? monthOf(today),
    lines: lines.map((line, at) => ({ line: at + 1, ...line })),
    items: items.map((item, at) => ({ item: at + 1, ...item })),
  };
  return createHash('sha256').update(JSON.stringify(whole, inOrder)).digest('hex').slice(0, 32);
}

/** The book would give the one a new number, and apply the other again once its first entry is archived. */
const couldEnterTwice = ({ id, action }: Form): boolean => !!id?.endsWith('#') || action === 'M';

/**
 * A corrected spreadsheet is a new file, so an entry that its ID does not guard has its content as a duplicate key.
 * Twins within one file are counted, and a later file may add to their number.
 */
export async function* withDuplicateKeys(
  findings: AsyncIterable<Item | RowProblem>,
  today: Day,
): AsyncIterable<Item | RowProblem> {
  const counts = new Map<string, number>();
  for await (const finding of findings) {
    if (!('body' in finding) || finding.into !== 'documents' || !couldEnterTwice(finding.body)) {
      yield finding;
      continue;
    }
    const digest = digestOf(finding.body, today);
    const count = (counts.get(digest) ?? 0) + 1;
    counts.set(digest, count);
    yield { ...finding, key: `SHEET ${digest} ${count}`, ifRepeated: REPEATED };
  }
}
