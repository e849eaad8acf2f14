import { randomBytes } from 'node:crypto';
import type { User } from '@fisc/domain';
import { TOKENS } from '@fisc/projections';
import type { Observable } from 'rxjs';
import { Reading } from '../rows/reading';
import type { Store } from '../store/store';
import type { Advance } from '../writer/projector';

const TOKENS_KEPT = 10_000;

export const newToken = (): string => `fisc_${randomBytes(32).toString('base64url')}`;

export interface Identity {
  readonly user: User;
  /** The hash of the token shown. */
  readonly token: string;
  /** When a sign-in ends. Null for an issued token, which does not. */
  readonly expires: string | null;
}

/** Whether users or tokens may have changed. Events on documents, which are nearly all, cannot change them. */
const mayChangeUsers = ({ commit }: Advance): boolean =>
  commit?.records.some((record) => record.document === null) ?? true;

export class Authenticator {
  private known = new Map<string, Identity>();

  constructor(
    private readonly store: Store,
    advances: Observable<Advance>,
  ) {
    advances.subscribe((advance) => {
      if (mayChangeUsers(advance)) this.known = new Map();
    });
  }

  /** The active user whose token has this hash, unless it has expired by `now`. */
  async identify(hash: string, now: number): Promise<Identity | undefined> {
    const identity = this.known.get(hash) ?? (await this.read(hash));
    return identity?.expires && Date.parse(identity.expires) <= now ? undefined : identity;
  }

  private async read(hash: string): Promise<Identity | undefined> {
    // If users change during the read, its result goes into a map that is no longer used.
    const { known } = this;
    const identity = await new Reading(this.store.tables).settle((rows) => {
      const token = rows.get(TOKENS, { hash });
      const user = token && rows.books.reference('USER', { user: token.holder });
      return token && user?.active ? { user, token: hash, expires: token.expires } : undefined;
    });
    if (known.size >= TOKENS_KEPT) known.clear();
    if (identity) known.set(hash, identity);
    return identity;
  }
}
