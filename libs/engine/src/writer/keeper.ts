import { lineAt, sha256 } from '@fisc/event-log';
import { Conflict, SetupError, Unavailable } from '@fisc/sql';
import type { Runtime } from '../runtime';
import type { Commit, Store } from '../store/store';
import type { Projector } from './projector';

/** Milliseconds before each retry of a write whose outcome is unknown, and the most that its callers are kept waiting. */
const RETRY_DELAYS = [20, 100, 400, 1_000, 2_000];
const MILLISECONDS_OF_RETRIES = 8_000;

/**
 * Keeps the log and the tables in step, whatever fails between them. A SQL log shares the tables' transaction. An
 * external one is appended to first, and the tables' own copy of the events follows it like any projection.
 */
export class Keeper {
  constructor(
    private readonly store: Store,
    private readonly projector: Projector,
    private readonly runtime: Runtime,
  ) {}

  /** Where the log ends, counting what other servers have added. */
  async end(): Promise<number> {
    return this.store.isShared ? this.store.record.end() : this.projector.head.position;
  }

  /** Start-up: refuses tables that do not belong to the log, and then projects only the events that they lack. */
  async open(): Promise<void> {
    const { external, notes, record } = this.store;
    if (!external && (await notes.get('log')) === 'external') {
      throw new SetupError("This book's log is in KurrentDB, and these tables only follow it. Give --event-store.");
    }
    const { position, hash } = await this.store.checkpoint();
    const line = position === 0 ? undefined : await lineAt(record, position);
    if (position > 0 && line === undefined) throw aheadOfLog(position);
    if (line !== undefined && sha256(line) !== hash) {
      throw new SetupError(
        `The tables were built from another log: they differ at position ${position}. Check the flags.`,
      );
    }
    if (external) await notes.set('log', 'external');
    await this.catchUp();
  }

  /** Brings the tables to where the log now ends, or learns that another server has. */
  async catchUp(): Promise<void> {
    const { store, projector } = this;
    for (let goal: number | undefined; ;) {
      const { logged } = await projector.refresh();
      const { position } = projector.head;
      goal ??= store.external ? await store.external.end() : logged;
      if (position > logged || (store.external && position > goal && position > (await store.external.end()))) {
        throw aheadOfLog(position);
      }
      if (position >= goal) return;
      try {
        if (position < logged) await projector.replay(store.log.lines(position), { withEvents: false });
        else if (store.external) await projector.replay(store.external.lines(position), { withEvents: true });
      } catch (error) {
        // Rows may have moved under the replay, which is no fault if another server is making the same one.
        if (!(error instanceof Conflict) && (await store.checkpoint()).hash === projector.head.hash) throw error;
      }
    }
  }

  /** Resolves when the commit is durable and the tables show it. After a `Conflict`, nothing of it was written. */
  async commit(commit: Commit): Promise<void> {
    const { external, log } = this.store;
    if (!external || commit.records.length === 0) {
      await this.write(commit, async (isRetry) => isRetry && log.holds(commit));
    } else {
      await this.identically(() => external.append(commit));
      await this.write(commit, async () => (await this.store.checkpoint()).position >= commit.head.position).catch(
        (error: unknown) => {
          // It is in the log, and whoever next catches the tables up will show it.
          throw error instanceof Conflict || error instanceof Unavailable
            ? new Unavailable(error.message, true)
            : error;
        },
      );
    }
    this.projector.committed(commit);
  }

  /** A conflict is none if what is in the way is this very commit: an earlier try, or another server's projection. */
  private write(commit: Commit, isThere: (isRetry: boolean) => Promise<boolean>): Promise<void> {
    return this.identically(async (isRetry) => {
      try {
        await this.store.write(commit, { withEvents: true });
      } catch (error) {
        if (!(error instanceof Conflict && (await isThere(isRetry)))) throw error;
      }
    });
  }

  /** A write whose outcome is unknown is tried again as it was. To decide it again could do it twice. */
  private async identically(write: (isRetry: boolean) => Promise<void>): Promise<void> {
    const deadline = this.runtime.now() + MILLISECONDS_OF_RETRIES;
    for (let attempt = 0; ; attempt++) {
      try {
        await write(attempt > 0);
        return;
      } catch (error) {
        if (!(error instanceof Unavailable) || (attempt === 0 && !error.isUncertain)) throw error;
        const delay = RETRY_DELAYS[attempt];
        if (delay === undefined || this.runtime.now() > deadline) throw new Unavailable(error.message, true);
        await this.runtime.sleep(delay);
      }
    }
  }
}

function aheadOfLog(position: number): SetupError {
  return new SetupError(
    `The tables are at position ${position}, ahead of their log. Check the flags; if the log was restored, run fisc rebuild.`,
  );
}
