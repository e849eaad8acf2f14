import type { Message } from '@fisc/client';
import { labelOf, severityInWords } from '../../ui/labels';
import { rowsOf, sentRows, type Draft } from './draft';
import { ITEMS, LINES } from './layout';

/** Something said about a row, and perhaps about one of its cells. */
export interface Note {
  readonly field: string | undefined;
  readonly text: string;
  readonly tone: 'bad' | 'warn';
}

/** Messages and a refusal's faults, each at the place that it is about. */
export interface Notes {
  readonly header: Readonly<Record<string, string>>;
  /** By the row's key. */
  readonly rows: ReadonlyMap<number, readonly Note[]>;
  /** The messages that are about no one field or line. */
  readonly general: readonly Message[];
}

/** What a refusal said of each path, and the draft that was refused. */
export interface Refused {
  readonly faults: readonly { readonly field: string; readonly text: string }[];
  readonly draft: Draft;
}

const worded = (message: Message): string =>
  message.severity === 'error' ? message.text : `${severityInWords(message)}. ${message.text}`;

export function notesOf(draft: Draft, refused?: Refused): Notes {
  const header: Record<string, string> = {};
  const rows = new Map<number, Note[]>();
  const general: Message[] = [];
  const onRow = (key: number, note: Note): unknown => rows.set(key, [...(rows.get(key) ?? []), note]);
  const onField = (name: string, text: string): string => (header[name] = `${header[name] ?? ''} ${text}`.trim());

  const lines = new Map(rowsOf(draft, LINES).map((row) => [Number(row.typed.line), row.key]));
  const items = new Map(rowsOf(draft, ITEMS).map((row, at) => [Number(row.typed.item) || at + 1, row.key]));
  for (const message of draft.entry?.messages ?? []) {
    const { line, item, field, severity } = message;
    const key = line === undefined ? items.get(item ?? 0) : lines.get(line);
    if (key !== undefined) onRow(key, { field, text: worded(message), tone: severity === 'error' ? 'bad' : 'warn' });
    else if (field && (line ?? item) === undefined && field in draft.header.typed) onField(field, worded(message));
    else general.push(message);
  }

  const sent = new Map(refused?.draft.layout.lists.map((list) => [list.name, sentRows(refused.draft, list)]));
  for (const { field: path, text } of refused?.faults ?? []) {
    const [, list = '', at, field] = /^([^[]+)\[(\d+)\]\.?([^[]+)?/.exec(path) ?? [];
    const row = sent.get(list)?.[Number(at)];
    if (row) onRow(row.key, { field, text: `${labelOf(field ?? 'it')} ${text}.`, tone: 'bad' });
    else onField(path, `It ${text}.`);
  }
  return { header, rows, general };
}
