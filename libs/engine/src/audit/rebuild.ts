import { randomUUID } from 'node:crypto';
import { type EventSource, type ExternalLog, type Head, lineAt, sha256 } from '@fisc/event-log';
import { SetupError } from '@fisc/sql';
import type { Moment } from '../queries/moment';
import { inspecting, type Location, openStore, using } from '../store/open';
import type { Store } from '../store/store';
import { Projector } from '../writer/projector';
import type { LogLines } from './export-file';
import { between, leadsTo, type OnProgress, reading, storedLog, walkChain } from './stored-log';

// A rebuild only projects. It decides nothing, so it has no side effect and needs no key.

/** Builds a stopped book's tables again from its own log. If it is interrupted, the next start finishes it. */
export async function rebuildTables(location: Location, onProgress?: OnProgress): Promise<Head> {
  // Opening a store makes a book that is not there, which only an external log can fill.
  if (location.eventStore === undefined) await inspecting(location, () => Promise.resolve());
  return using(openStore(location), async (store) => {
    await requireStopped(store);
    const log = await storedLog(store.record);
    // The tables are not dropped for a log that could not replace them. The one that they were built from can.
    const checking = (): AsyncIterable<string[]> => reading(log, 'Checking', onProgress);
    if (!(await leadsTo(await store.checkpoint(), checking()))) await walkChain(checking(), () => true);
    await store.prepare({ afresh: true });
    const projector = new Projector(store);
    await projector.replay(reading(log, 'Rebuilding', onProgress), { withEvents: store.external !== undefined });
    return projector.head;
  });
}

async function requireStopped({ database }: Store): Promise<void> {
  if (await database.isInUse?.()) throw new SetupError('The book is in use by a fisc server. Stop them all first.');
}

async function lastWanted(log: LogLines, until: Moment | undefined, onProgress?: OnProgress): Promise<Head> {
  const wants = ({ position, at }: Head): boolean =>
    !until || ('position' in until ? position <= until.position : at <= until.instant);
  const head = await walkChain(reading(log, 'Checking', onProgress), wants);
  if (head.position === 0) throw new SetupError('--until is before the first event, so there would be no book.');
  if (until && 'position' in until && until.position > head.position) {
    throw new SetupError(`--until is ${until.position}, and the log ends at position ${head.position}.`);
  }
  return head;
}

/** How much of the log the target already has. Anything else in it is somebody's book, and is left alone. */
async function alreadyCopied(target: EventSource, log: LogLines, last: Head): Promise<number> {
  const end = await target.end();
  if (end === 0) return 0;
  const theirs = await walkChain(log.read(), ({ position }) => position <= Math.min(end, last.position));
  if (sha256((await lineAt(target, theirs.position)) ?? '') !== theirs.hash) {
    throw new SetupError(
      'Another book is already there, and a rebuild overwrites none. Give a new folder or book name.',
    );
  }
  if (end > last.position) {
    throw new SetupError(
      `The book there has reached position ${end}, past ${last.position}. Give a new folder or book name.`,
    );
  }
  return end;
}

async function appendAll(target: ExternalLog, after: number, batches: AsyncIterable<readonly string[]>): Promise<void> {
  let position = after;
  for await (const lines of batches) {
    const append = { id: randomUUID(), after: position };
    await target.append({ ...append, records: lines.map((line) => ({ position: ++position, document: null, line })) });
  }
}

/** Makes a working book from a log, with the same hashes. Run again after an interruption, it goes on where it was. */
export async function rebuildFrom(
  log: LogLines,
  target: Location,
  { until, onProgress }: { until?: Moment; onProgress?: OnProgress } = {},
): Promise<Head> {
  const last = await lastWanted(log, until, onProgress);
  return using(openStore(target), async (store) => {
    const { external } = store;
    const copied = await alreadyCopied(store.log, log, last);
    const appended = external ? await alreadyCopied(external, log, last) : 0;
    await requireStopped(store);
    // A server on half a book would write events of its own where the rest belongs.
    await store.notes.set('unfinished', String(last.position));
    if (external) {
      await appendAll(external, appended, between(reading(log, 'Copying', onProgress), appended, last.position));
      await store.notes.set('log', 'external');
    }
    const projector = new Projector(store);
    await projector.refresh();
    await projector.replay(between(log.read(), projector.head.position, copied), { withEvents: false });
    await projector.replay(between(reading(log, 'Rebuilding', onProgress), copied, last.position), {
      withEvents: true,
    });
    if (projector.head.hash !== last.hash) throw new SetupError('The log changed while it was read. Run this again.');
    await store.notes.set('unfinished', undefined);
    return last;
  });
}
