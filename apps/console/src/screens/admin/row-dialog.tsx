import type { FiscClient, FormField, Row, TableDescription } from '@fisc/client';
import type { ReactNode } from 'react';
import type { Typed } from '../../data/fields';
import { useSession } from '../../data/session';
import { inWords, tableBehind } from '../../ui/columns';
import { labelOf } from '../../ui/labels';
import { RecordDialog } from '../../ui/record-form';

type Put = (table: string, rows: readonly Row[]) => Promise<object>;

/** In place of descriptions that speak to programs. */
const HINTS: Typed = {
  active: 'Untick it to retire the row.',
  lastYear: 'For new obligations. Empty it on a saved fund for no-year money.',
  approvalLevels: 'From 1 to 5.',
  approvals: 'The size from which level 1, 2, … must approve.',
  divisions: 'Blank means all.',
};

/** Where a refusal puts the fields of the one row that is sent. */
export const ROW_PREFIX = '[0].';

export const keyOf = ({ key }: TableDescription, row: Row): Row =>
  Object.fromEntries(key.map((name) => [name, row[name]]));
export const nameOf = (table: TableDescription, row: Row): string =>
  Object.values(keyOf(table, row)).map(inWords).join(' / ');

/** The server names the tables and their fields, so the compiler cannot. */
const putRow = (client: FiscClient, table: string, row: Row): Promise<object> =>
  (client.putReference as Put).call(client, table, [row]);

/** The server would take a known key as a change to that row. */
export async function addRow(client: FiscClient, table: TableDescription, row: Row): Promise<Row> {
  const filters = keyOf(table, row) as Record<string, string>;
  const [known] = (await client.page(table.name, { filters })).rows;
  if (known)
    throw new Error(`${nameOf(table, known)} is already in ${table.name}. Edit that row, or give another key.`);
  await putRow(client, table.name, row);
  return row;
}

/** The key first, then the name, and whether it is active last. */
function inOrder({ key }: TableDescription, fields: readonly FormField[]): FormField[] {
  const rank = ({ name }: FormField): number => (key.includes(name) ? 0 : name === 'active' ? 2 : 1);
  return fields.toSorted((a, b) => rank(a) - rank(b));
}

interface Props {
  readonly table: TableDescription;
  /** Absent for a new one. */
  readonly row?: Row;
  readonly onClose: () => void;
}

export function RowDialog({ table, row, onClose }: Props): ReactNode {
  const session = useSession();
  async function send(client: FiscClient, changes: Row): Promise<string> {
    if (!row) return `${nameOf(table, await addRow(client, table, changes))} is added.`;
    if (Object.keys(changes).length === 0) return 'Nothing was changed.';
    await putRow(client, table.name, { ...keyOf(table, row), ...changes });
    return `${nameOf(table, row)} is saved.`;
  }
  return (
    <RecordDialog
      title={`${labelOf(table.alias)}: ${row ? nameOf(table, row) : 'a new row'}`}
      verb={row ? 'Save' : 'Add'}
      fields={inOrder(table, session.forms.reference[table.name] ?? [])}
      record={row ?? { active: true }}
      fixed={row ? table.key : undefined}
      plain={table.key.filter((name) => row !== undefined || tableBehind(session, name) === table)}
      hints={HINTS}
      prefix={ROW_PREFIX}
      send={send}
      onDone={(said) => said}
      onClose={onClose}
    />
  );
}
