import { type Fact, type Permission, permit } from '@fisc/domain';
import { RECEIPTS, type RowReader } from '@fisc/projections';
import type { Book } from '../book';
import type { Caller, Session } from '../writer/command';

/** A command that needs only a role. */
export function permitted<Answer>(
  book: Book,
  caller: Caller,
  permission: Permission,
  decide: (session: Session) => Answer,
): Promise<Answer> {
  return book.execute({
    caller,
    admit({ user }) {
      permit(user, permission);
    },
    decide,
  });
}

export function recordAll(session: Session, facts: readonly Fact[]): number {
  for (const fact of facts) session.record(fact);
  return facts.length;
}

/** For a read, and for each step of a request but the one whose answer its idempotency key stands for. */
export const withoutKey = ({ user, token }: Caller): Caller => ({ user, token });

/** Whether a step under the caller's key has a receipt. A retry then goes straight to that step, to be answered from it. */
export function wasAnswered(rows: RowReader, { user, idempotency }: Caller, step = 0): boolean {
  return idempotency !== undefined && rows.get(RECEIPTS, { user, key: idempotency.key, step }) !== undefined;
}
