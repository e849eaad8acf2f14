import type { AsOf, FiscClient, TableName, TableRow } from '@fisc/client';
import { spell } from '../../data/amounts';
import { useMoment } from '../../data/location';
import type { OnScreen } from '../../data/on-screen';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { typeOf, useSession, type Session } from '../../data/session';
import { holds, VERBS } from '../../data/verbs';
import { labelOf, verbInWords } from '../../ui/labels';
import { statusInWords } from '../../ui/values';
import { screensOf } from '../screens';
import { beginningOf, capitals, interpret, SPELLINGS, type LineVerb, type Meaning } from './interpret';

const MOST_SUGGESTED = 12;
const IDS_A_TABLE = 6;

export interface Order {
  readonly verb: LineVerb;
  readonly entry: string;
  readonly version?: number;
}

export interface Suggestion {
  readonly code?: string;
  readonly title: string;
  readonly about: string;
  /** A place to go, a command to give, a fuller line, or why nothing can be done. */
  readonly then:
    { readonly to: string } | { readonly order: Order } | { readonly line: string } | { readonly hindrance: string };
}

interface Setting extends Pick<Session, 'user'> {
  readonly isPast: boolean;
  readonly onScreen: OnScreen | undefined;
}

function hindered({ user, isPast }: Setting, { roles }: (typeof VERBS)[LineVerb]): { hindrance: string } | undefined {
  if (isPast) return { hindrance: 'Nothing can be changed in the past.' };
  return holds(user, ...roles) ? undefined : { hindrance: `That takes the role ${roles.join(' or ')}.` };
}

function suggestVerb(setting: Setting, verb: LineVerb, named?: string): Suggestion {
  const { onScreen } = setting;
  const entry = named ?? onScreen?.entry;
  const shown = onScreen?.entry === entry ? onScreen : undefined;
  const then =
    hindered(setting, VERBS[verb]) ??
    (entry === undefined
      ? { hindrance: 'No entry is on screen. Name one after the verb.' }
      : shown?.isUnsaved
        ? { hindrance: 'Save your changes first.' }
        : { order: { verb, entry, version: shown?.version } });
  const about = shown ? `Version ${shown.version}, on screen` : 'Verb';
  return { code: SPELLINGS[verb][0], title: `${verbInWords(verb)} ${entry ?? 'an entry'}`, about, then };
}

function suggest(setting: Setting, meaning: Meaning): Suggestion {
  switch (meaning.is) {
    case 'verb':
      return suggestVerb(setting, meaning.verb, meaning.entry);
    case 'new': {
      const { code, name = 'A new entry', id } = meaning;
      const then = hindered(setting, VERBS.edit) ?? { to: paths.newEntry({ code, id }) };
      return { code: `NEW ${id ?? code ?? ''}`, title: name, about: 'Verb', then };
    }
    case 'table':
      return { code: meaning.name, title: meaning.title, about: 'Table', then: { to: paths.table(meaning.name) } };
    case 'screen':
      return { title: meaning.title, about: 'Screen', then: { to: meaning.to } };
    default:
      return { title: meaning.id, about: labelOf(meaning.is), then: { to: paths[meaning.is](meaning.id) } };
  }
}

/** Where the documents of each kind are listed by ID. Those of the other kinds are among the journal's lines. */
const LISTS: Readonly<Record<string, TableName>> = {
  budget: 'BUDL',
  commitment: 'REQH',
  obligation: 'OBLH',
  voucher: 'PVHT',
  bill: 'ARHT',
  receipt: 'CRHT',
  writeoff: 'DXRF',
  income: 'CRLT',
};

interface Found {
  readonly entries: readonly TableRow<'SUSF'>[];
  readonly ids: readonly string[];
}

async function readBeginning(client: FiscClient, at: AsOf, start: string, list: string): Promise<Found> {
  const query = { from: start, limit: IDS_A_TABLE, ...at };
  const [entries, documents] = await Promise.all([client.page('SUSF', query), client.page(list, query)]);
  return {
    entries: entries.rows.filter(({ entry }) => entry.startsWith(start)),
    ids: [...new Set(documents.rows.map(({ id }) => String(id)))].filter((id) => id.startsWith(start)),
  };
}

/** What is typed comes first and at once, so that those who know it never wait. The book's own IDs follow. */
export function useSuggestions(typed: string, onScreen: OnScreen | undefined): Suggestion[] {
  const { user, forms, tables } = useSession();
  const setting = { user, onScreen, isPast: useMoment() !== undefined };
  const catalogue = {
    types: forms.documents,
    tables: tables.filter((table) => table.readable),
    screens: screensOf(user),
  };
  const { start = '', verb } = beginningOf(typed, catalogue) ?? {};
  const list = LISTS[typeOf(forms, start)?.kind ?? ''] ?? 'JVLT';
  const { entries = [], ids = [] } =
    useRead(['beginning', start, list], (client, at) => readBeginning(client, at, start, list), {
      enabled: start !== '',
    }).data ?? {};

  const found = entries
    .filter(({ status }) => (verb ? VERBS[verb].from(status) : status !== 'ACCPT'))
    .map(({ entry, status, vendor, amount }) => ({
      ...suggest(setting, verb ? { is: 'verb', verb, entry } : { is: 'entry', id: entry }),
      // A verb acts only on an ID that stands whole on the line, so Enter on a part of one just completes it.
      ...(verb && entry !== start && { then: { line: `${capitals(verb)} ${entry}` } }),
      about: [statusInWords(status), vendor, spell(amount)].filter(Boolean).join(' · '),
    }));
  const documents = verb ? [] : ids.map((id) => suggest(setting, { is: 'document', id }));
  const all = [...interpret(typed, catalogue).map((meaning) => suggest(setting, meaning)), ...found, ...documents];
  const distinct = new Map(all.map((each) => [JSON.stringify([each.title, each.then]), each]));
  return [...distinct.values()].slice(0, MOST_SUGGESTED);
}
