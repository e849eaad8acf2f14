import type { FormField, TableRow } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { readAmount, sizeOf } from '../../data/amounts';
import { useCommand } from '../../data/commanding';
import { go } from '../../data/location';
import { paths } from '../../data/paths';
import { columnOf } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { FormDialog } from '../../ui/dialog';
import { faultsOf, Field } from '../../ui/field';
import { PagedTable } from '../../ui/paging';
import { CodeLink, Status } from '../../ui/values';

export type Batch = TableRow<'BTCH'>;

/** The filters of the suspense file that pick out a batch's entries. */
export function membersOf(batchId: string): Record<'code' | 'division' | 'batch', string> {
  const [code = '', division = '', ...batch] = batchId.split(/[- ]+/);
  return { code, division, batch: batch.join('') };
}

export function TicketStatus({ of }: { of: Batch }): ReactNode {
  if (of.ticketTotal === null) return <span className="quiet">No ticket</span>;
  const agrees = of.count === of.ticketCount && sizeOf(of.total) === sizeOf(of.ticketTotal);
  return <Status of={agrees ? 'in-balance' : 'out-of-balance'} />;
}

const FIELDS = {
  batch: { name: 'batch', input: 'text', required: true },
  count: { name: 'count', input: 'number', required: true },
  total: { name: 'total', input: 'money', required: true },
} satisfies Record<string, FormField>;

export function TicketDialog({ of, onClose }: { of?: Batch; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState({
    batch: of?.batch ?? '',
    count: String(of?.ticketCount ?? ''),
    total: of?.ticketTotal ?? '',
  });
  const batch = typed.batch.trim().toUpperCase();
  const command = useCommand(
    async (client) => {
      if (batch === '') throw new Error('Name the batch, such as PV-36-MAY01.');
      if (!/^\s*\d+\s*$/.test(typed.count)) throw new Error('The count must be a whole number.');
      return client.ticket(batch, { count: Number(typed.count), total: readAmount(typed.total) ?? typed.total });
    },
    {
      isQuiet: true,
      onDone() {
        onClose();
        if (!of) go(paths.suspense(membersOf(batch)));
        return `Batch ${batch} has its ticket.`;
      },
    },
  );
  const faults = faultsOf(command.error);
  return (
    <FormDialog
      title={of ? `Ticket for ${of.batch}` : 'New batch ticket'}
      verb="Save the ticket"
      command={command}
      onSubmit={command.mutate}
      onClose={onClose}
    >
      <p>None of the batch is accepted until its entries match this count and total.</p>
      <div className="fields">
        {(of ? (['count', 'total'] as const) : (['batch', 'count', 'total'] as const)).map((name) => (
          <Field
            key={name}
            field={FIELDS[name]}
            placeholder={name === 'batch' ? 'CODE-DIVISION-BATCH' : undefined}
            fault={faults[name]}
            value={typed[name]}
            onChange={(text) => setTyped({ ...typed, [name]: text })}
          />
        ))}
      </div>
    </FormDialog>
  );
}

const COLUMNS: Column<Batch>[] = [
  { title: 'Batch', cell: ({ batch }) => <CodeLink to={paths.suspense(membersOf(batch))}>{batch}</CodeLink> },
  { title: 'Ticket', cell: (batch) => <TicketStatus of={batch} /> },
  columnOf('count', 'integer'),
  columnOf('ticketCount', 'integer'),
  columnOf('total', 'money'),
  columnOf('ticketTotal', 'money'),
];

export function Batches(): ReactNode {
  return (
    <div className="panel">
      <PagedTable
        table="BTCH"
        label="Batches"
        columns={COLUMNS}

        keyOf={(row) => row.batch}
        empty="No batch is on the suspense file."
      />
    </div>
  );
}
