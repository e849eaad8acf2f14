import { isDeepStrictEqual } from 'node:util';
import { fromCents, isDay, parseMoney, ZERO } from '@fisc/domain';
import type { Problem } from '../imports/reader';
import { FILLER, spacingsOf, STRAY } from './columns';
import type { Field, Fields, Layout, RecordOf } from './layout';
import type { Line } from './lines';

const DIGITS = /^\d+$/;
const ASCII = /^[ -~]*$/;
const BLANKS = { text: '', code: '', date: '', constant: '', number: 0, money: ZERO, decimal: ZERO };

/** Nothing, if the columns do not hold a value of the field's kind. */
function valueOf(field: Field, columns: string): string | number | undefined {
  if (columns.trim() === '') return field.isOptional ? BLANKS[field.kind] : undefined;
  if (field.isOptional && field.kind !== 'text' && field.kind !== 'code' && /^0+$/.test(columns)) {
    return BLANKS[field.kind];
  }
  switch (field.kind) {
    case 'constant':
      return columns === field.value ? columns : undefined;
    case 'text':
      return columns.replaceAll(FILLER, '').trim();
    case 'code':
      return (field.form?.pattern ?? ASCII).test(columns.trim()) ? columns.trim() : undefined;
    case 'number':
      return DIGITS.test(columns) && Number.isSafeInteger(Number(columns)) ? Number(columns) : undefined;
    case 'money':
      return DIGITS.test(columns) ? fromCents(BigInt(columns)) : undefined;
    case 'decimal': {
      const form = field.plus ? /^[+-]\d+\.\d\d$/ : /^-?\d+\.\d\d$/;
      return form.test(columns) ? parseMoney(columns.replace('+', '')) : undefined;
    }
    case 'date': {
      const day = columns.padStart(8, '20').replace(/^(\d{4})(\d\d)/, '$1-$2-');
      return isDay(day) ? day : undefined;
    }
  }
}

function formOf(field: Field, columns: string): string {
  switch (field.kind) {
    case 'constant':
      return field.value;
    case 'text':
      return 'given';
    case 'code':
      return field.form?.inWords ?? (ASCII.test(columns) ? 'given' : 'in ASCII, without accents');
    case 'number':
    case 'money':
      return `${field.width} digits`;
    case 'decimal':
      return `an amount such as ${field.plus}${'456.22'.padStart(field.width - field.plus.length, '0')}`;
    case 'date':
      return `a date, as ${'YYYYMMDD'.slice(-field.width)}`;
  }
}

function faultOf(key: string, field: Field, columns: string, layout: string): string {
  const { start, width } = field;
  const place = width === 1 ? `column ${start}` : `columns ${start} to ${start + width - 1}`;
  const name = key
    .replace(/[A-Z]|\d+/g, (word) => ` ${word.toLowerCase()}`)
    .replace(/\b(tin|zip|ach|po)\b/g, (word) => word.toUpperCase());
  return `The ${name}, in ${place} of the ${layout}, must be ${formOf(field, columns)}.`;
}

interface Attempt {
  readonly values: Record<string, unknown>;
  readonly faults: readonly string[];
}

function attempt<F extends Fields>({ name, length, fields }: Layout<F>, text: string): Attempt {
  const values: Attempt['values'] = {};
  if (text.length > length) {
    return { values, faults: [`The line runs to column ${text.length}, and the ${name} ends at ${length}.`] };
  }
  const faults: string[] = [];
  const padded = text.padEnd(length);
  for (const [key, field] of fields) {
    const columns = padded.slice(field.start - 1, field.start - 1 + field.width);
    const value = valueOf(field, columns);
    if (value === undefined) faults.push(faultOf(key, field, columns, name));
    else if (field.kind !== 'constant') values[key] = value;
  }
  return { values, faults };
}

const IN_DOUBT =
  'An accented letter leaves it in doubt where the fields after it begin. Have the file written in Windows-1252 or ASCII.';

/** Where a line can lie in its columns in two ways, it is read only if one is sound, or both say the same. */
function bestAttempt<F extends Fields>(layout: Layout<F>, line: Line): Attempt {
  const stray = line.text.search(STRAY);
  if (stray >= 0) {
    const fault = `Column ${stray + 1} holds a character, such as a tab, that is neither printable ASCII nor a Latin letter.`;
    return { values: {}, faults: [fault] };
  }
  const [first = line.text, second] = spacingsOf(line, layout.length);
  const one = attempt(layout, first);
  if (second === undefined) return one;
  const other = attempt(layout, second);
  if (one.faults.length + other.faults.length > 0) return other.faults.length < one.faults.length ? other : one;
  return isDeepStrictEqual(one, other) ? one : { values: {}, faults: [IN_DOUBT] };
}

export type Numbered<L> = RecordOf<L> & { readonly row: number };

/**
 * One record, or nothing if it adds to `problems`. A problem names the field and never quotes it: in a line that has
 * slipped, any field may hold a TIN or an account number.
 */
export function readRecord<F extends Fields>(
  layout: Layout<F>,
  line: Line,
  problems: Problem[],
): Numbered<Layout<F>> | undefined {
  const { row } = line;
  const { values, faults } = bestAttempt(layout, line);
  problems.push(...faults.map((text) => ({ row, text })));
  return faults.length > 0 ? undefined : ({ row, ...values } as Numbered<Layout<F>>);
}
