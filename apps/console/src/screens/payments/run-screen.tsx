import type { FiscClient, TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { saveFile, useCommand } from '../../data/commanding';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { usePage, useRead, useRows } from '../../data/reading';
import { useMay, useSession } from '../../data/session';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { columnOf } from '../../ui/columns';
import { Cut } from '../../ui/cut';
import type { Column } from '../../ui/data-table';
import { Facts, Page, Panel } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount, Status, Time } from '../../ui/values';
import { byMethod, figureColumns, PAYEE_COLUMNS, Skipped } from './run-parts';

type Payment = TableRow<'CHKH'>;

interface FileProps {
  readonly run: string;
  readonly file: Parameters<FiscClient['runFile']>[1];
  readonly payment?: string;
  readonly children: string;
}

function FileButton({ run, file, payment, children }: FileProps): ReactNode {
  const fetching = useCommand(async (client) => saveFile(await client.runFile(run, file, { payment })));
  return (
    <Button
      aria-label={payment && `${children} for ${payment}`}
      isBusy={fetching.isPending}
      onClick={() => fetching.mutate()}
    >
      {children}
    </Button>
  );
}

function Actions({ run, payment, status }: Payment): ReactNode {
  const voiding = useSession().forms.documents.find(({ kind, active }) => kind === 'void' && active);
  const [mayFetch, mayEnter] = [useMay('controller'), useMay('clerk')];
  return (
    <>
      {mayFetch && (
        <FileButton run={run} file="remittance" payment={payment}>
          Advice
        </FileButton>
      )}{' '}
      {mayEnter && voiding && status === 'paid' && (
        <Link
          className="button danger"
          aria-label={`Void ${payment}`}
          to={paths.newEntry({ code: voiding.code, payment })}
        >
          Void…
        </Link>
      )}
    </>
  );
}

function PaymentsOf({
  run,
  payments,
  isCut,
}: {
  run: string;
  payments: readonly Payment[];
  isCut: boolean;
}): ReactNode {
  const [mayFetch, mayEnter] = [useMay('controller'), useMay('clerk')];
  const isPossible = (method: Payment['method']): boolean => isCut || payments.some((each) => each.method === method);
  const columns: Column<Payment>[] = [
    columnOf('payment', 'code'),
    ...PAYEE_COLUMNS,
    columnOf('status', 'text'),
    ...(payments.some(({ voidedBy }) => voidedBy) ? [columnOf<Payment>('voidedBy', 'code')] : []),
    ...figureColumns(payments),
    ...(mayFetch || mayEnter
      ? [{ title: 'Actions', isFigure: true, cell: (row: Payment) => <Actions {...row} /> }]
      : []),
  ];
  const files = mayFetch && payments.length > 0 && (
    <>
      {isPossible('ach') && (
        <FileButton run={run} file="ach">
          ACH file
        </FileButton>
      )}
      {isPossible('check') && (
        <FileButton run={run} file="positive-pay">
          Positive pay
        </FileButton>
      )}
      <FileButton run={run} file="remittance">
        Remittance advices
      </FileButton>
    </>
  );
  return (
    <Panel title="Payments" actions={files}>
      <Cut of={{ isCut }}>
        <Link to={paths.table('CHKH', { run })}>See every payment</Link>
      </Cut>
      <LongTable
        label="Payments"
        columns={columns}
        rows={payments}
        keyOf={({ payment }) => payment}
        empty="It made no payment."
      />
      {mayFetch && payments.length > 0 && (
        <p className="padded quiet">
          A clerk voids a payment from this screen. A void recalls no money: once the ACH file is downloaded it never
          changes, so ask the bank to reverse the entry. For a check, send the positive-pay file again.
        </p>
      )}
    </Panel>
  );
}

/** Whom a run skipped is fixed when it ends, so today's answer holds for every moment since. */
function SkippedIn({ run }: { run: string }): ReactNode {
  const reading = useRead(['payment-run', run], (client, { signal }) => client.paymentRun(run, { signal }));
  return <Loaded reading={reading}>{({ skipped }) => <Skipped vendors={skipped} />}</Loaded>;
}

function Run({ run, date, through, status, amount, startedBy, startedAt }: TableRow<'PAYR'>): ReactNode {
  return (
    <Loaded reading={useRows('CHKH', { filters: { run } })}>
      {({ rows, isCut }) => (
        <>
          <div className="panel padded">
            <Facts
              facts={{
                'Paid on': date,
                'Due by': through,
                Total: <Amount of={amount} />,
                ...(!isCut && byMethod(rows)),
                'Run by': startedBy,
                Started: <Time of={startedAt} />,
              }}
            />
          </div>
          {status === 'paying' && (
            <Callout tone="warn">
              This run is still paying, or was interrupted. Downloading any of its files ends it as it stands, and
              leaves the rest to the next run.
            </Callout>
          )}
          <PaymentsOf run={run} payments={rows} isCut={isCut} />
          {status === 'complete' && <SkippedIn run={run} />}
        </>
      )}
    </Loaded>
  );
}

export function RunScreen(): ReactNode {
  const run = (useParams().run ?? '').toUpperCase();
  const reading = usePage('PAYR', { filters: { run } });
  const found = reading.data?.rows[0];
  return (
    <Page
      title={`Payment run ${run}`}
      mark={found && <Status of={found.status} />}
      actions={<Link to={paths.payments('runs')}>All runs</Link>}
    >
      <Loaded reading={reading}>{() => (found ? <Run {...found} /> : <Empty>There is no such run.</Empty>)}</Loaded>
    </Page>
  );
}
