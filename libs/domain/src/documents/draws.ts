import type { Books } from '../books';
import { hasLapsed } from '../funds/expiry';
import { plus } from '../money';
import { present } from '../refusal';
import { type DocumentHeader, lineOf, type Usage, usageOf } from './document';
import type { Draw, LineChange } from './proposal';

type Tally = { -readonly [Part in keyof Usage]: Usage[Part] };

function usageAfter(usage: Usage, id: string, { before, after, difference }: LineChange, live: boolean): Tally {
  const closedBy = [...usage.closedBy];
  if (before?.final) closedBy.splice(closedBy.indexOf(id), 1);
  if (after.final && live) closedBy.push(id);
  const references = usage.references - (before ? 1 : 0) + (live ? 1 : 0);
  return { used: plus(usage.used, difference), references, closedBy };
}

/** What document `id`'s line changes do to each line that they reference. */
export function drawsOf(books: Books, id: string, changes: readonly LineChange[], header: DocumentHeader): Draw[] {
  const draws = new Map<string, Draw>();
  for (const change of changes) {
    const { line, ref, refLine } = change.after;
    if (ref === undefined || refLine === undefined) continue;
    const source = present(books.document(ref), ref);
    const before = present(lineOf(source, refLine), `line ${refLine} of ${ref}`);
    const key = `${ref} ${refLine}`;
    const draw = draws.get(key) ?? { source, before, after: before, line, changes: [] };
    const usage = usageAfter(usageOf(draw.after), id, change, header.state === 'live');
    // The close passes over a line that is used up, so it is marked here, before anything can be given back to it.
    if (source.header.kind === 'commitment' && hasLapsed(books, before.coding)) usage.lapsed = true;
    draws.set(key, { ...draw, after: { ...before, usage }, changes: [...draw.changes, change] });
  }
  return [...draws.values()];
}
