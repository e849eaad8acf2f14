import {
  admitVerb,
  type BatchVerb,
  type Message,
  notFound,
  Refusal,
  type RefusalCode,
  type Status,
  type VerbDetails,
} from '@fisc/domain';
import { SUSPENSE } from '@fisc/projections';
import type { Book } from '../book';
import { scan } from '../queries/scan';
import type { Caller, Session } from '../writer/command';
import { type EntryCommand, perform } from './entries';
import { inSteps, type LongWork } from './steps';

/** What came of one command among many. */
export type Result =
  | { readonly entry: string; readonly status: Status; readonly version: number; readonly messages: readonly Message[] }
  | { readonly entry?: string; readonly problem: { code: RefusalCode; detail: string; field?: string } };

function refused({ code, message, field }: Refusal, command: EntryCommand | Refusal): Result {
  return { entry: 'target' in command ? command.target.entry : undefined, problem: { code, detail: message, field } };
}

function resultOf(session: Session, command: EntryCommand | Refusal): Result {
  const outcome = command instanceof Refusal ? command : session.attempt(() => perform(session, command));
  if (outcome instanceof Refusal) return refused(outcome, command);
  const { entry, status, version, messages } = outcome;
  return { entry, status, version, messages };
}

async function collect<Item>(
  book: Book,
  work: Omit<LongWork<Item, Result>, 'act'>,
  commandOf: (item: Item) => EntryCommand | Refusal,
): Promise<Result[]> {
  const results: Result[] = [];
  try {
    const act = (session: Session, item: Item): Result => resultOf(session, commandOf(item));
    for await (const step of inSteps(book, { ...work, act })) results.push(...step);
  } catch (error) {
    // Once part is done, a plain refusal would say that nothing was. With a key, though, a retry finishes the rest.
    if (!(error instanceof Refusal) || results.length === 0 || work.caller.idempotency) throw error;
    for (const item of work.items.slice(results.length)) results.push(refused(error, commandOf(item)));
  }
  return results;
}

/** In order, each by itself. A refusal in the list stands for a command that could not be read. */
export function actInBulk(
  book: Book,
  caller: Caller,
  commands: readonly (EntryCommand | Refusal)[],
): Promise<Result[]> {
  return collect(book, { caller, items: commands }, (command) => command);
}

/** Applies a verb to each entry of a batch, in the order of their creation. */
export async function actOnBatch(
  book: Book,
  caller: Caller,
  batch: string,
  verb: BatchVerb,
  details?: VerbDetails,
): Promise<Result[]> {
  await book.sync();
  const members = await scan(book, SUSPENSE, { batchId: batch }, ['entry', 'created']);
  return collect(
    book,
    {
      caller,
      items: members.sort((a, b) => a.created - b.created),
      orderOf: (member) => member.created,
      admit(situation) {
        admitVerb(situation, verb, batch, 'batch');
      },
      ifEmpty({ books }) {
        if (!books.batch(batch)) throw notFound(`Batch ${batch} has no entries on the suspense file, and no ticket.`);
      },
    },
    ({ entry }) => ({ verb, target: { entry }, details }),
  );
}
