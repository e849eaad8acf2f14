import type { FiscClient, TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { usePage, useRead } from '../../data/reading';
import { useSeen } from '../../data/seen';
import { useMay, useSession } from '../../data/session';
import { useColumns } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { Opener } from '../../ui/opener';
import { PagedTable } from '../../ui/paging';
import { RecordDialog } from '../../ui/record-form';

type Payee = TableRow<'PAYE'>;

const WAITING = { filters: { awaitsConfirmation: true } };

type Vendor = TableRow<'VEND'>;

async function readVendor(client: FiscClient, vendor: string): Promise<Vendor | null> {
  return (await client.page('VEND', { filters: { vendor } })).rows[0] ?? null;
}

/** The account stands still while it is looked at, and one that has changed again is not confirmed unseen. */
function ConfirmDialog({ payee, onClose }: { payee: Payee; onClose: () => void }): ReactNode {
  const { vendor, bankChangedBy } = payee;
  const reading = useRead(['vendor', vendor], (client) => readVendor(client, vendor));
  const [seen] = useSeen(reading);
  function confirm(client: FiscClient): Promise<unknown> {
    if (!seen) throw new Error('The account has not been shown yet.');
    const { routing, accountLast4 } = seen.bank ?? { routing: null, accountLast4: null };
    return client.confirmBank(vendor, { seen: { routing, accountLast4 } });
  }
  const facts = seen && {
    Vendor: seen.name,
    Routing: seen.bank?.routing,
    Account: seen.bank ? `Ends in ${seen.bank.accountLast4}, ${seen.bank.type}` : 'None: paid by check',
    'Changed by': bankChangedBy.join(', '),
  };
  return (
    <RecordDialog
      title={`Confirm the bank of ${vendor}`}
      verb="Confirm the change"
      send={confirm}
      onDone={() => `The next run may pay ${vendor}.`}
      onClose={onClose}
    >
      <Loaded reading={reading}>{() => facts && <Facts facts={facts} />}</Loaded>
      <p>Ask the vendor first, on a number that you already had. Its payments will go to this account.</p>
    </RecordDialog>
  );
}

function Confirmation({ payee }: { payee: Payee }): ReactNode {
  const { vendor, bankChangedBy } = payee;
  const { user } = useSession();
  if (bankChangedBy.includes(user.user)) return <span className="quiet">For another controller to confirm</span>;
  return (
    <Opener says="Confirm…" aria-label={`Confirm the bank of ${vendor}`}>
      {(close) => <ConfirmDialog payee={payee} onClose={close} />}
    </Opener>
  );
}

const CONFIRMATION: Column<Payee> = {
  title: 'Action',
  isFigure: true,
  cell: (payee) => <Confirmation payee={payee} />,
};

/** Nothing, while no change waits. */
export function BankChanges(): ReactNode {
  const columns = useColumns<Payee>('PAYE', ['vendor', 'bankChangedBy', 'lastPayment']);
  const mayConfirm = useMay('controller');
  const first = usePage('PAYE', { ...WAITING, limit: 1 });
  if (!first.error && !first.data?.rows.length) return null;
  return (
    <Panel title="Changed banks: not paid until a controller confirms">
      <PagedTable
        table="PAYE"
        query={WAITING}
        label="Changed banks"
        columns={mayConfirm ? [...columns, CONFIRMATION] : columns}

        keyOf={({ vendor }) => vendor}
      />
    </Panel>
  );
}
