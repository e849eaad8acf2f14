import type { ColumnType, DocumentView, EntryView, FormField, Row } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../data/amounts';
import { flattened, isDeclared, isRecord } from '../data/fields';
import { useType } from '../data/session';
import { Cell, columnOf } from './columns';
import { labelOf } from './labels';
import { Facts, Panel } from './layout';
import { LongTable } from './paging';
import { Amount } from './values';

/** What a screen shows in its own way, or not at all. */
const ELSEWHERE = new Set([
  ...['id', 'kind', 'state', 'cancelled', 'entry', 'action', 'status', 'version', 'position'],
  ...['approvals', 'messages', 'authors', 'createdBy', 'updatedBy', 'updatedAt'],
]);
const CODES = ['ref', 'refLine', 'account', 'bfy', 'fund', 'division', 'org', 'program', 'boc', 'source'];
const FIRST = ['line', 'description', ...CODES];
const FIRST_OF_ITEMS = [
  'item',
  'description',
  'commodity',
  'stock',
  'ref',
  'refItem',
  'quantity',
  'received',
  'unit',
  'unitCost',
  'discount',
  'taxPercent',
  'freight',
];
const DECIMALS = ['quantity', 'received', 'unitCost', 'taxPercent'];
const TOTALLED = ['amount', 'used', 'outstanding'];

const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== '';
const isList = (value: unknown): value is Row[] => Array.isArray(value) && value.every(isRecord);

function typeOf(fields: readonly FormField[], name: string, value: unknown): ColumnType | undefined {
  if (typeof value === 'boolean') return 'boolean';
  const input = fields.find((field) => field.name === name)?.input;
  if (input === 'money' || TOTALLED.includes(name) || name === 'net' || name === 'capitalThreshold') return 'money';
  if (DECIMALS.includes(name)) return 'quantity';
  return input === 'code' || input === 'id' || name === 'payment' || CODES.includes(name) ? 'code' : undefined;
}

interface Props {
  readonly of: DocumentView | EntryView;
}

/** Whatever fields it has, so that a new type needs nothing here. */
export function Header({ of }: Props): ReactNode {
  const fields = useType(of.id)?.header ?? [];
  const facts = flattened(of)
    .filter(([name, value]) => !ELSEWHERE.has(name) && !isList(value) && (isGiven(value) || isDeclared(name)))
    .map(([name, value]): [string, ReactNode] => {
      if (value === '') return [labelOf(name), <i key={name}>Removed</i>];
      const type = typeOf(fields, name, value);
      const isProse = type === undefined && typeof value === 'string';
      return [labelOf(name), isProse ? value : <Cell key={name} name={name} type={type} value={value} />];
    });
  return <Facts facts={Object.fromEntries(facts)} />;
}

function List({ title, rows, fields }: { title: string; rows: Row[]; fields: readonly FormField[] }): ReactNode {
  const samples = new Map(rows.flatMap((row) => Object.entries(row).filter(([, value]) => isGiven(value))));
  const first = title === labelOf('items') ? FIRST_OF_ITEMS : FIRST;
  const others = [...samples.keys()].filter((name) => !first.includes(name) && !TOTALLED.includes(name));
  const columns = [...first, ...others, ...TOTALLED]
    .filter((name) => samples.has(name))
    .map((name) => {
      const column = columnOf(name, typeOf(fields, name, samples.get(name)));
      if (rows.length === 1 || !TOTALLED.includes(name)) return column;
      return { ...column, total: <Amount of={sumOf(rows, (row) => (row[name] as string | undefined) ?? '0')} /> };
    });
  return (
    <Panel title={title}>
      <LongTable label={title} columns={columns} rows={rows} />
    </Panel>
  );
}

/** Its lines, and any other list that it has. */
export function Lists({ of }: Props): ReactNode {
  const { header = [], line = [] } = useType(of.id) ?? {};
  return Object.entries(of).map(([name, rows]) => {
    if (ELSEWHERE.has(name) || !isList(rows) || rows.length === 0) return null;
    const fields = name === 'lines' ? line : (header.find((field) => field.name === name)?.fields ?? []);
    return <List key={name} title={labelOf(name)} rows={rows} fields={fields} />;
  });
}
