import type { FormField } from '@fisc/client';
import { readAmount } from './amounts';

/** What is typed into a form, by each field's dotted name. Several values are set apart by spaces or semicolons. */
export type Typed = Readonly<Record<string, string>>;

export type Nested = Record<string, unknown>;

/** Whether it is one that an agency's own type declares. */
export const isDeclared = (name: string): boolean => name.startsWith('fields.');

export function valueAt(record: unknown, name: string): unknown {
  return name.split('.').reduce((within, part) => (within as Nested | null | undefined)?.[part], record);
}

export function putAt(record: Nested, name: string, value: unknown): void {
  const path = name.split('.');
  const within = path.slice(0, -1).reduce((outer, part) => (outer[part] ??= {}) as Nested, record);
  within[path.at(-1) ?? ''] = value;
}

export const isRecord = (value: unknown): value is Nested =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A record's values, by their dotted names. */
export function flattened(record: object, prefix = ''): [string, unknown][] {
  return Object.entries(record).flatMap(([name, value]): [string, unknown][] =>
    isRecord(value) ? flattened(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

export function typedOf(fields: readonly FormField[], record: unknown): Typed {
  return Object.fromEntries(fields.map(({ name }) => [name, textOf(valueAt(record, name))]));
}

/** What cannot be read is sent as it was typed, and the server's refusal says what it should be. */
function readOne({ input }: FormField, text: string): unknown {
  if (input === 'money') return readAmount(text) ?? text;
  if (input === 'integer') return /^-?\d+$/.test(text) ? Number(text) : text;
  if (input === 'flag') return text === 'true' || text === 'false' ? text === 'true' : text;
  return text;
}

function read(field: FormField, text: string): unknown {
  if (!field.isMany) return text === '' ? blankOf(field) : readOne(field, text);
  const parts = text.split(field.input === 'code' || field.input === 'text' ? ';' : /[;\s]/).map((part) => part.trim());
  return parts.filter(Boolean).map((part) => readOne(field, part));
}

const blankOf = ({ nullable, input }: FormField): unknown => (nullable ? null : input === 'text' ? '' : undefined);

/** A request's body, of the fields that differ from how they `were`. By default they were blank. */
export function bodyOf(fields: readonly FormField[], typed: Typed, were: Typed = {}): Nested {
  const body: Nested = {};
  for (const field of fields) {
    const text = typed[field.name]?.trim() ?? '';
    if (text === (were[field.name]?.trim() ?? '')) continue;
    putAt(body, field.name, read(field, text));
  }
  return body;
}
