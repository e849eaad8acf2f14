import type { ReferenceChange } from '@fisc/domain';
import type { Projection, Rows } from '../projection';
import { boolean, defineTable, INTERNAL, optional, text, time, user } from '../table';

export const TOKENS = defineTable({
  name: 'TOKN',
  alias: 'tokens',
  about: 'The hash of each token that is in force. Only that of a sign-in expires.',
  key: ['hash'],
  columns: { hash: text, holder: user, expires: optional(time), isBySubject: boolean },
  indexes: ['holder'],
  readers: INTERNAL,
});

/** Whoever signed in as the old subject is no longer this user. */
function endSignInsOfOldSubject(rows: Rows, change: ReferenceChange): void {
  if (change.table !== 'USER' || !change.before || change.before.subject === change.after.subject) return;
  for (const token of rows.list(TOKENS, { holder: change.after.user }))
    if (token.isBySubject) rows.remove(TOKENS, token);
}

export const tokens: Projection = {
  version: 1,
  tables: [TOKENS],
  apply({ event, rows }) {
    switch (event.type) {
      case 'TokenIssued':
        rows.put(TOKENS, { ...event.data, expires: null, isBySubject: false });
        return;
      case 'SignedIn': {
        const { user: holder, at, data } = event;
        for (const old of rows.list(TOKENS, { holder }))
          if (old.expires !== null && old.expires <= at) rows.remove(TOKENS, old);
        rows.put(TOKENS, { hash: data.hash, holder, expires: data.expires, isBySubject: data.by === 'oidc' });
        return;
      }
      case 'SignedOut':
        rows.remove(TOKENS, event.data);
        return;
      case 'ReferenceChanged':
        endSignInsOfOldSubject(rows, event.data);
        return;
      case 'TokensRevoked':
        for (const token of rows.list(TOKENS, event.data)) rows.remove(TOKENS, token);
        return;
      default:
    }
  },
};
