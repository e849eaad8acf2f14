import {
  type Books,
  changeReference,
  changeSettings,
  issueToken,
  type Patch,
  type ReferencePatch,
  type ReferenceTable,
  requireAnAdmin,
  requireDistinctSubjects,
  revokeTokens,
  type Settings,
  settingsView,
  type SettingsView,
} from '@fisc/domain';
import { sha256 } from '@fisc/event-log';
import type { Book } from '../book';
import { newToken } from '../security/authenticator';
import type { Caller } from '../writer/command';
import { permitted, recordAll, withoutKey } from './commands';

export function requireSoundUsers(books: Books): void {
  requireAnAdmin(books);
  requireDistinctSubjects(books.users());
}

/** All or none. */
export function putReference<T extends ReferenceTable>(
  book: Book,
  caller: Caller,
  table: T,
  patches: readonly ReferencePatch<T>[],
): Promise<{ table: T; rows: number; changed: number }> {
  return permitted(book, caller, 'administer the book', (session) => {
    let changed = 0;
    patches.forEach((patch, at) => {
      changed += recordAll(session, changeReference(session, table, patch, { path: `[${at}]`, seal: book.vault.seal }));
    });
    if (table === 'USER' && changed > 0) requireSoundUsers(session.books);
    return { table, rows: patches.length, changed };
  });
}

export function putSettings(book: Book, caller: Caller, patch: Patch<Settings>): Promise<SettingsView> {
  return permitted(book, caller, 'administer the book', (session) => {
    recordAll(session, changeSettings(session, patch, book.vault.seal));
    return settingsView(session.books.settings());
  });
}

/** An idempotency key is ignored, since keeping the answer would be keeping the token. */
export async function grantToken(book: Book, caller: Caller, holder: string): Promise<{ token: string }> {
  const token = newToken();
  await permitted(book, withoutKey(caller), 'administer the book', (session) => {
    session.record(issueToken(session, holder, sha256(token)));
  });
  return { token };
}

export function withdrawTokens(book: Book, caller: Caller, holder: string): Promise<{ user: string }> {
  return permitted(book, caller, 'administer the book', (session) => {
    session.record(revokeTokens(session, holder));
    return { user: holder };
  });
}
