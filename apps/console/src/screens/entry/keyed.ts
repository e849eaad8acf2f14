import type { FormField } from '@fisc/client';
import { bodyOf, typedOf, isDeclared, valueAt, type Nested, type Typed } from '../../data/fields';
import { trimmed } from '../../data/quantities';

/** Stands for a declared field that a modification takes away, since a blank box leaves it as it is. */
export const REMOVED = '\0';

/** A header or a row: what is typed, over the record that it was read from. */
export interface Keyed {
  readonly typed: Typed;
  readonly kept: object;
}

/** A list within a cell, such as an item's split, is keyed as `1 60; 2 40`. */
function textOfList(fields: readonly FormField[], list: unknown): string {
  const records: unknown[] = Array.isArray(list) ? list : [];
  return records.map((record) => Object.values(typedOf(fields, record)).join(' ')).join('; ');
}

function readList(fields: readonly FormField[], text: string): Nested[] {
  const parts = text.split(';').filter((part) => part.trim() !== '');
  return parts.map((part) => {
    const words = part.trim().split(/\s+/);
    // Words that are left over stay with the last field, where the server refuses them.
    words.push(words.splice(fields.length - 1).join(' '));
    return bodyOf(fields, Object.fromEntries(fields.map(({ name }, at) => [name, words[at] ?? ''])));
  });
}

export function keyedOf(fields: readonly FormField[], kept: object): Keyed {
  const typed = { ...typedOf(fields, kept) };
  for (const { name, input, fields: within } of fields) {
    if (within) typed[name] = textOfList(within, valueAt(kept, name));
    else if (isDeclared(name) && valueAt(kept, name) === '') typed[name] = REMOVED;
    else if (input === 'number') typed[name] = trimmed(typed[name] ?? '');
  }
  return { typed, kept };
}

/** A copy with one value set, or taken away along with any object that it leaves empty. */
export function withValue(record: object, name: string, value: unknown): Nested {
  const [own = '', ...rest] = name.split('.');
  const { [own]: old, ...others } = record as Nested;
  const within = rest.length === 0 ? value : withValue(old ?? {}, rest.join('.'), value);
  const isGone = within === undefined || (rest.length > 0 && Object.keys(within as Nested).length === 0);
  return isGone ? others : Object.assign(others, { [own]: within });
}

function valueOf(field: FormField, typed: Typed): unknown {
  const text = typed[field.name]?.trim() ?? '';
  if (text === '') return undefined;
  if (text === REMOVED) return '';
  return field.fields ? readList(field.fields, text) : valueAt(bodyOf([field], typed), field.name);
}

function changedFields(fields: readonly FormField[], { typed, kept }: Keyed): FormField[] {
  const were = keyedOf(fields, kept).typed;
  return fields.filter(({ name }) => (typed[name] ?? '') !== were[name]);
}

/** Only what was changed is written, so whatever else the record holds stays as it is. */
export function recordOf(fields: readonly FormField[], keyed: Keyed): Nested {
  return changedFields(fields, keyed).reduce(
    (record, field) => withValue(record, field.name, valueOf(field, keyed.typed)),
    keyed.kept as Nested,
  );
}

export const retyped = <T extends Keyed>(keyed: T, typed: Typed): T => ({
  ...keyed,
  typed: { ...keyed.typed, ...typed },
});
