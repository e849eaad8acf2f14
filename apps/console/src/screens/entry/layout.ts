import type { DocumentForm, EntryForm, FormField, Forms } from '@fisc/client';
import { valueAt } from '../../data/fields';

export const LINES = 'lines';
export const ITEMS = 'items';
const LINE_NUMBER: FormField = { name: 'line', input: 'integer' };
const ON_A_CANCELLATION = ['date', 'period', 'description'];

/** What is keyed as a grid: the lines, or a header field that holds a list. */
export interface List {
  readonly name: string;
  readonly fields: readonly FormField[];
}

export interface Layout {
  readonly type: DocumentForm;
  readonly header: readonly FormField[];
  readonly lists: readonly List[];
}

function holds(record: unknown, { name }: FormField): boolean {
  const value = valueAt(record, name);
  return value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);
}

/** A file or a program can give fields that the type does not ask for. They are shown, since they count. */
function withHeld(own: readonly FormField[], all: readonly FormField[], records: readonly unknown[]): FormField[] {
  const others = new Map(all.map((field) => [field.name, field]));
  for (const { name } of own) others.delete(name);
  return [...own, ...[...others.values()].filter((field) => records.some((record) => holds(record, field)))];
}

export function layoutOf({ documents }: Forms, type: DocumentForm, content: EntryForm): Layout {
  const cancels = content.action === 'X';
  const asked = type.header.filter(({ name }) => !cancels || ON_A_CANCELLATION.includes(name));
  const header = withHeld(asked, [...documents.flatMap((each) => each.header), ...type.header], [content]);
  const anyLine = documents.flatMap((each) => each.line);
  const line = cancels ? [] : withHeld(type.line, anyLine, content.lines ?? []);
  const lines = line.length === 0 ? [] : [{ name: LINES, fields: [LINE_NUMBER, ...line] }];
  return {
    type,
    header: header.filter(({ input }) => input !== 'list'),
    lists: [...lines, ...header.flatMap(({ name, fields }) => (fields ? [{ name, fields }] : []))],
  };
}

/** The field that holds a row's number, which is named for what the row is. */
export const numberFieldOf = (list: List): string | undefined =>
  list.fields.find(({ name }) => name === nounOf(list))?.name;

/** What one row of a list is called. */
export const nounOf = ({ name }: List): string => name.replace(/^.*\.|s$/g, '');
