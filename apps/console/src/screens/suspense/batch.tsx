import { useState, type ReactNode } from 'react';
import { useCommand } from '../../data/commanding';
import { usePage } from '../../data/reading';
import { useSeen } from '../../data/seen';
import { useMay } from '../../data/session';
import { isPending } from '../../data/verbs';
import { Button } from '../../ui/button';
import { useColumns } from '../../ui/columns';
import { FormDialog } from '../../ui/dialog';
import { Callout } from '../../ui/callout';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';
import { membersOf, TicketDialog, TicketStatus } from './batches';
import type { Outcome } from './outcome';
import { VerbButton } from './verb-button';

const BATCH_VERBS = ['edit', 'run', 'schedule', 'hold', 'delete', 'undelete'] as const;
const MOST_APPROVED = 1_000;

interface Props {
  readonly id: string;
  readonly onDone: (outcome: Outcome) => void;
}

/** The batch's own verb would also approve what was added or changed meanwhile, so this names the versions listed. */
function ApproveBatch({ id, onDone, onClose }: Props & { onClose: () => void }): ReactNode {
  const reading = usePage('SUSF', { filters: membersOf(id), limit: MOST_APPROVED });
  const [seen] = useSeen(reading);
  const pending = seen?.rows.filter(({ status }) => isPending(status)) ?? [];
  const columns = useColumns('SUSF', ['entry', 'action', 'status', 'vendor', 'amount', 'createdBy']);
  const command = useCommand(
    (client) => client.bulk(pending.map(({ entry, version }) => ({ verb: 'approve', entry, version }))),
    {
      isQuiet: true,
      onDone({ results }) {
        onClose();
        onDone({ verb: 'approve', results });
      },
    },
  );
  return (
    <FormDialog
      isWide
      title={`Approve batch ${id}`}
      verb="Approve these"
      command={command}
      onSubmit={() => pending.length > 0 && command.mutate()}
      onClose={onClose}
    >
      <Loaded reading={reading}>
        {() =>
          seen && (
            <LongTable label="To approve" columns={columns} rows={pending} empty="None of it waits for approval." />
          )
        }
      </Loaded>
      {seen?.next && (
        <Callout tone="warn">The batch is longer than this. Choose the rest on the suspense file.</Callout>
      )}
    </FormDialog>
  );
}

export function BatchPanel({ id, onDone }: Props): ReactNode {
  const [dialog, setDialog] = useState<'ticket' | 'approve'>();
  const reading = usePage('BTCH', { filters: { batch: id } });
  const batch = reading.data?.rows[0];
  const command = useCommand((client, verb: (typeof BATCH_VERBS)[number]) => client.actOnBatch(id, verb), {
    onDone: ({ results }, verb) => onDone({ verb, results }),
  });
  const close = (): void => setDialog(undefined);
  const actions = (
    <>
      {useMay('clerk') && batch && <Button onClick={() => setDialog('ticket')}>Ticket…</Button>}
      {useMay('clerk', 'approver') && <span className="quiet">The whole batch:</span>}
      <VerbButton verb="approve" onClick={() => setDialog('approve')} />
      {BATCH_VERBS.map((verb) => (
        <VerbButton key={verb} verb={verb} isBusy={command.isPending} onClick={() => command.mutate(verb)} />
      ))}
    </>
  );
  return (
    <Panel title={`Batch ${id}`} actions={actions}>
      <div className="padded">
        <Loaded reading={reading}>
          {() =>
            batch ? (
              <Facts
                facts={{
                  Count: batch.count,
                  Total: <Amount of={batch.total} />,
                  'Ticket count': batch.ticketCount,
                  'Ticket total': batch.ticketTotal && <Amount of={batch.ticketTotal} />,
                  Ticket: <TicketStatus of={batch} />,
                }}
              />
            ) : (
              <p className="quiet">It has no ticket, and no entry that is not deleted.</p>
            )
          }
        </Loaded>
      </div>
      {dialog === 'ticket' && <TicketDialog of={batch} onClose={close} />}
      {dialog === 'approve' && <ApproveBatch id={id} onDone={onDone} onClose={close} />}
    </Panel>
  );
}
