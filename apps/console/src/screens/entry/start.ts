import type { DocumentForm, DocumentView, EntryView, FiscClient, Forms } from '@fisc/client';
import { partsOf } from '../../data/ids';
import { findDocument } from '../../data/reading';
import { typeOf, type Session } from '../../data/session';
import { contentOf, draftOf, type Draft } from './draft';
import { drawnOn } from './drawing';
import { retyped } from './keyed';
import { layoutOf } from './layout';
import { basisOf } from './modification';
import { isOpen } from './verbs';

export type Start = Readonly<Record<string, string | undefined>>;

/** Without those that look alike. */
const BATCH_CHARACTERS = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

/** A batch spans a type and a division, so one that any entry or ticket there has would draw this entry into it. */
async function unusedBatch(client: FiscClient, id: string, action: string): Promise<string> {
  for (;;) {
    const drawn = [...crypto.getRandomValues(new Uint8Array(4))];
    const batch = action + drawn.map((byte) => BATCH_CHARACTERS.charAt(byte % BATCH_CHARACTERS.length)).join('');
    const pages = await Promise.all([
      client.page('SUSF', { filters: { code: id.slice(0, 2), division: partsOf(id).division, batch }, limit: 1 }),
      client.page('BTCH', { search: batch, limit: 1 }),
    ]);
    if (pages.every(({ rows }) => rows.length === 0)) return batch;
  }
}

async function liveDocument(client: FiscClient, id: string): Promise<DocumentView> {
  const document = await client.document(id);
  if (document.state !== 'live') throw new Error(`${document.id} is ${document.state}.`);
  return document;
}

/** What a draft keeps of the document that it changes. */
function measuresOf(original: DocumentView, action: string): Pick<Draft, 'original' | 'basis' | 'items'> {
  return action === 'M' ? { original, basis: basisOf(original), items: original.items } : { original };
}

async function changing({ client, forms }: Session, type: DocumentForm, id: string, action: 'M' | 'X'): Promise<Draft> {
  const document = await liveDocument(client, id);
  const naming = { ...partsOf(document.id), batch: await unusedBatch(client, document.id, action) };
  return draftOf(layoutOf(forms, type, { action }), { action }, { naming, ...measuresOf(document, action) });
}

async function entering({ client, forms, user }: Session, type: DocumentForm, start: Start): Promise<Draft> {
  const content = start.ref ? drawnOn(type, await liveDocument(client, start.ref)) : {};
  const { rows } = await client.page('DVSN', { filters: { active: true }, limit: 2 });
  const divisions = user.divisions.length > 0 ? user.divisions : rows.map((row) => row.division);
  const likely = divisions.length === 1 ? divisions[0] : partsOf(start.ref).division;
  const { division = likely ?? '', number = '#' } = partsOf(start.id);
  return draftOf(layoutOf(forms, type, content), content, { naming: { division, number, batch: start.batch ?? '' } });
}

/** A new entry, as its address asks for it. */
export async function startDraft(session: Session, type: DocumentForm, start: Start): Promise<Draft> {
  const [id = '', action] = [start.id, start.action?.toUpperCase()];
  const changes = action === 'M' || action === 'X';
  if (changes && id === '') throw new Error('Open the document that is to be modified or cancelled, and start there.');
  const draft = await (changes ? changing(session, type, id, action) : entering(session, type, start));
  const given = Object.entries(start).filter(([name]) => Object.hasOwn(draft.header.typed, name));
  return {
    ...draft,
    header: retyped(draft.header, Object.fromEntries(given.map(([name, text]) => [name, text ?? '']))),
  };
}

/** A modification is measured from its document as it stood when the entry was last acted on. */
export async function openDraft(client: FiscClient, forms: Forms, entry: EntryView): Promise<Draft> {
  const [type, content] = [typeOf(forms, entry.id), contentOf(entry)];
  if (!type) throw new Error(`The type of ${entry.entry} is newer than this page. Load the page again.`);
  const changes = entry.action !== 'E' && isOpen(entry);
  const document = changes ? await findDocument(client, entry.id, { asOf: entry.position }) : null;
  const measures = document?.state === 'live' && measuresOf(document, entry.action);
  return draftOf(layoutOf(forms, type, content), content, { entry, ...measures });
}
