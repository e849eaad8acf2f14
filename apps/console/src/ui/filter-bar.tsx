import type { TableDescription } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { readAmount } from '../data/amounts';
import { setParameters } from '../data/location';
import { Button } from './button';
import { Form } from './form';
import { labelOf } from './labels';

type Filters = Readonly<Record<string, string | undefined>>;

const YES_OR_NO: Filters = { yes: 'true', no: 'false' };

/** The filters in force, and a way to add one. */
export function FilterBar({ table, filters }: { table: TableDescription; filters: Filters }): ReactNode {
  const [column, setColumn] = useState('search');
  const [typed, setTyped] = useState('');
  const type = table.types[column];
  const value =
    (type === 'money' ? readAmount(typed) : type === 'boolean' ? YES_OR_NO[typed.toLowerCase()] : typed) ?? typed;
  const wordsFor = (name: string): string =>
    name === 'search'
      ? 'Any column holds'
      : name === 'from'
        ? `${labelOf(table.key[0] ?? '')} from`
        : `${labelOf(name)} is`;

  return (
    <Form
      className="row"
      aria-label="Filters"
      onSubmit={() => {
        setParameters({ [column]: value === '' && type === undefined ? undefined : value });
        setTyped('');
      }}
    >
      <select aria-label="Column" value={column} onChange={({ target }) => setColumn(target.value)}>
        {['search', 'from', ...table.columns.filter((name) => table.types[name] !== 'json')].map((name) => (
          <option key={name} value={name}>
            {wordsFor(name)}
          </option>
        ))}
      </select>
      <input aria-label="Value" value={typed} onChange={({ target }) => setTyped(target.value)} />
      <Button type="submit">Filter</Button>
      {Object.entries(filters).map(([name, text]) => (
        <Button key={name} title="Remove this filter" onClick={() => setParameters({ [name]: undefined })}>
          {wordsFor(name)} <b>{text === '' ? 'blank' : text}</b> <span aria-hidden="true">✕</span>
        </Button>
      ))}
    </Form>
  );
}
