import { invalid, isDay, isStorable, LIMITS, parseMoney, parseQuantity } from '@fisc/domain';
import { type Column, type ColumnType, type Row, shownColumns, type Table } from '@fisc/projections';

const DEEPEST_JSON = 100;

function parseJson(text: string): unknown {
  try {
    return text.split(/[[{]/).length > DEEPEST_JSON ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function parseInstant(text: string): string | undefined {
  // In a query string, the + of an offset that nobody escaped arrives as a space.
  const [, day = '', time = '', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d:\d\d)?$/.exec(text) ?? [];
  const instant = new Date(`${day}T${time}${zone.replace(' ', '+')}`);
  return isDay(day) && !Number.isNaN(instant.getTime()) ? instant.toISOString() : undefined;
}

const FORMS: Record<ColumnType, [form: string, parse: (text: string) => unknown]> = {
  text: ['text', (text) => text],
  code: ['a code', (text) => text.trim().toUpperCase()],
  user: ['a user id', (text) => text.trim().toLowerCase()],
  integer: ['a whole number', (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined)],
  money: ['an amount such as 12.50', (text) => parseMoney(text, LIMITS.balanceDigits)],
  quantity: ['a quantity such as 2.5', parseQuantity],
  boolean: ['true or false', (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined)],
  date: ['a date such as 2026-02-10', (text) => (isDay(text) ? text : undefined)],
  time: ['an ISO time', parseInstant],
  json: ['JSON', parseJson],
};

/** A column's value as a query writes it. Where the column may be null, the empty text means that. */
export function parseValue(name: string, column: Column, text: string): unknown {
  if (text === '' && column.nullable) return null;
  const [form, parse] = FORMS[column.type];
  const value = isStorable(text) ? parse(text) : undefined;
  if (value === undefined) throw invalid(name, `must be ${form}`);
  return value;
}

export function parseFilters(table: Table, filters: Readonly<Record<string, string>>): Row {
  const columns = new Map(shownColumns(table));
  return Object.fromEntries(
    Object.entries(filters).map(([name, text]) => {
      const column = columns.get(name);
      if (!column) throw invalid(name, `is not a column of ${table.name}, which has ${[...columns.keys()].join(', ')}`);
      return [name, parseValue(name, column, text)];
    }),
  );
}

export const keyOf = (table: Table, row: Row): Row => Object.fromEntries(table.key.map((name) => [name, row[name]]));

export function cursorOf(table: Table, row: Row): string {
  return Buffer.from(JSON.stringify(table.key.map((name) => row[name]))).toString('base64url');
}

export function parseCursor(table: Table, cursor: string): Row {
  const values = parseJson(Buffer.from(cursor, 'base64url').toString());
  const fits = (value: unknown, at: number): boolean =>
    table.columns[table.key[at] ?? '']?.type === 'integer'
      ? Number.isSafeInteger(value)
      : typeof value === 'string' && isStorable(value);
  if (!Array.isArray(values) || values.length !== table.key.length || !values.every(fits)) {
    throw invalid('cursor', `must be the "next" of an earlier page of ${table.name}`);
  }
  return Object.fromEntries(table.key.map((name, at) => [name, values[at]]));
}
