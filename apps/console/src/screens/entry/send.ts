import { FiscError, type DocumentView, type EntryView, type FiscClient } from '@fisc/client';
import { changesTo } from './differences';
import { bodyOfDraft, idOf, unreadable, type Draft } from './draft';
import { driftFrom } from './following';
import { SAVING, type Verb } from './verbs';

export interface Order {
  readonly verb: Verb;
  readonly draft: Draft;
  readonly isChanged: boolean;
  /** The document that an M or X changes, as the screen has it. */
  readonly document?: DocumentView;
  /** What the verb's dialog asked for. */
  readonly details?: {
    readonly runOn?: string;
    readonly reason?: string;
    readonly id?: string;
    readonly batch?: string;
  };
  /** That of an earlier try whose answer never came, so that a new entry is not made twice. */
  readonly idempotencyKey?: string;
}

/** The screen may be behind the book, so this looks again. Nothing goes out over a change that was not shown. */
async function requireSameDocument(client: FiscClient, { draft, document }: Order): Promise<void> {
  if (!draft.original) return;
  const latest = await client.document(idOf(draft));
  if (changesTo(document ?? draft.original, latest).length > 0)
    throw new Error(`Nothing was sent: ${latest.id} has just changed. Look at the change, and try again.`);
  if (driftFrom(draft, latest).length > 0)
    throw new Error(`Nothing was sent: ${latest.id} has changed since the differences were worked out.`);
}

function save(client: FiscClient, { verb, draft, details, idempotencyKey }: Order): Promise<EntryView> {
  const errors = unreadable(draft);
  if (draft.naming?.division?.trim() === '') errors.push({ field: 'division', text: 'is required' });
  if (errors.length > 0) throw new FiscError(400, { detail: 'Nothing was sent: correct what is marked.', errors });

  const then = verb === 'edit' || verb === 'run' || (verb === 'schedule' && !details?.runOn) ? verb : undefined;
  const body = bodyOfDraft(draft);
  if (draft.entry) return client.save(draft.entry.entry, body, { then, ifMatch: draft.entry.version });
  const batch = draft.naming?.batch?.trim() || undefined;
  return client.create({ ...body, id: idOf(draft), batch }, { then, idempotencyKey });
}

function act(client: FiscClient, { entry, version }: EntryView, { verb, details = {} }: Order): Promise<EntryView> {
  const { runOn, reason = '', id = '', batch } = details;
  const seen = { ifMatch: version };
  switch (verb) {
    case 'save':
      throw new Error('Nothing has changed, and a save would only take away the approvals.');
    case 'schedule':
      return client.schedule(entry, { runOn }, seen);
    case 'return':
      return client.return(entry, { reason }, seen);
    case 'copy':
      return client.copy(entry, { id, batch }, seen);
    default:
      return client.act(entry, verb, seen);
  }
}

/**
 * Gives a verb, with any unsaved work before it. An entry that is unchanged is not saved, since that would drop its
 * approvals. A save cannot carry a day to run on, so scheduling for one takes a second command, which can fail alone.
 */
export async function send(client: FiscClient, order: Order): Promise<{ entry: EntryView; shortfall?: string }> {
  const { verb, draft, isChanged, details } = order;
  if (SAVING.includes(verb)) await requireSameDocument(client, order);
  const { entry } = draft;
  const saves = verb === 'save' ? isChanged || entry?.approvals.length === 0 : isChanged && SAVING.includes(verb);
  if (entry && !saves) return { entry: await act(client, entry, order) };

  const saved = await save(client, order);
  if (verb !== 'schedule' || !details?.runOn) return { entry: saved };
  try {
    return { entry: await act(client, saved, order) };
  } catch (error) {
    return { entry: saved, shortfall: `${saved.entry} is saved, but not scheduled. ${(error as Error).message}` };
  }
}
