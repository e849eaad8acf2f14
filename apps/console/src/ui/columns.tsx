import type { ColumnType, Row, TableDescription } from '@fisc/client';
import type { ReactNode } from 'react';
import { paths } from '../data/paths';
import { trimmed } from '../data/quantities';
import { useSession, useTable, type Session } from '../data/session';
import type { Column } from './data-table';
import { actionInWords, labelOf } from './labels';
import { Amount, CodeLink, Status, Time } from './values';

const DOCUMENT_ID = /^[A-Z0-9$]{2}-[A-Z0-9]{1,4}-[A-Z0-9-]+(~[A-Z0-9]+)?$/;

/** They are names, and so are not set like figures. */
const YEARS = ['year', 'fy', 'bfy'];

/** The reference table whose rows a field or column names: the one whose key ends in that name. */
export function tableBehind({ tables, forms }: Session, name: string): TableDescription | undefined {
  const own = name.slice(name.lastIndexOf('.') + 1);
  return tables.find(
    (table) =>
      table.readable && table.name in forms.reference && table.key.at(-1) === own && table.types[own] === 'code',
  );
}

function pathOf(session: Session, name: string, code: string): string | undefined {
  if (name !== 'batch' && DOCUMENT_ID.test(code))
    return code.includes('~') || name === 'entry' ? paths.entry(code) : paths.document(code);
  if (name === 'asset.number') return paths.table('FASM', { number: code });
  if (name === 'run') return paths.run(code);
  if (name === 'payment' || name === 'lastPayment') return paths.table('CHKL', { payment: code });
  const table = tableBehind(session, name);
  return table && code !== '' ? paths.table(table.name, { [name]: code }) : undefined;
}

function Code({ name, code }: { name: string; code: string }): ReactNode {
  const to = pathOf(useSession(), name, code);
  return to ? <CodeLink to={to}>{code}</CodeLink> : <span className="code">{code}</span>;
}

/** Any JSON, for people. */
export function inWords(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value))
    return value.map(inWords).join(value.some((item) => typeof item === 'object') ? '; ' : ', ');
  if (typeof value !== 'object') return typeof value === 'string' ? value : JSON.stringify(value);
  const given = Object.entries(value).filter(([, part]) => part !== null);
  return given.map(([name, part]) => `${labelOf(name)}: ${inWords(part)}`).join(', ');
}

/** A value as its type and name suggest, linked to what it names. */
export function Cell({ name, type, value }: { name: string; type: ColumnType | undefined; value: unknown }): ReactNode {
  if (value === null || value === undefined) return null;
  const text = inWords(value);
  if (name === 'status') return <Status of={text} />;
  if (name === 'action') return <span title={text}>{actionInWords(text)}</span>;
  switch (type) {
    case 'money':
      return <Amount of={text} />;
    case 'quantity':
      return trimmed(text);
    case 'time':
      return <Time of={text} />;
    case 'boolean':
      return value === true ? 'Yes' : <span className="quiet">No</span>;
    case 'code':
      return <Code name={name} code={text} />;
    default:
      return (
        <span className="clipped" title={text.length > 40 ? text : undefined}>
          {text}
        </span>
      );
  }
}

export function columnOf<Shown extends object = Row>(name: string, type: ColumnType | undefined): Column<Shown> {
  return {
    title: labelOf(name),
    isFigure: type === 'money' || (type === 'integer' && !YEARS.includes(name)) || type === 'quantity',
    cell: (row) => <Cell name={name} type={type} value={(row as Row)[name]} />,
  };
}

/** Some columns of a table, or all, from its declaration. */
export function useColumns<Shown extends object = Row>(table: string, names?: readonly string[]): Column<Shown>[] {
  const declared = useTable(table);
  return (names ?? declared?.columns ?? []).map((name) => columnOf(name, declared?.types[name]));
}
