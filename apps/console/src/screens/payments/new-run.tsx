import type { FiscClient, FormField, PaymentRun, RunTerms } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { spell, sumOf } from '../../data/amounts';
import { go } from '../../data/location';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { useSession } from '../../data/session';
import { Button } from '../../ui/button';
import type { Column } from '../../ui/data-table';
import { Field } from '../../ui/field';
import { Form } from '../../ui/form';
import { counted } from '../../ui/labels';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { RecordDialog } from '../../ui/record-form';
import { DocumentLink } from '../../ui/values';
import { byMethod, figureColumns, PAYEE_COLUMNS, Skipped } from './run-parts';

type Preview = PaymentRun<null>;

const DATE: FormField = { name: 'date', input: 'date' };
const VOUCHERS_NAMED = 3;

const VOUCHERS: Column<Preview['payments'][number]> = {
  title: 'Vouchers',
  cell: ({ vouchers }) => (
    <span className="row">
      {vouchers.slice(0, VOUCHERS_NAMED).map((id) => (
        <DocumentLink key={id} id={id} />
      ))}
      {vouchers.length > VOUCHERS_NAMED && `and ${vouchers.length - VOUCHERS_NAMED} more`}
    </span>
  ),
};

async function runAsSeen(client: FiscClient, terms: RunTerms, seen: Preview): Promise<PaymentRun> {
  const { payments } = await client.previewPayments(terms);
  if (JSON.stringify(payments) === JSON.stringify(seen.payments)) return client.runPayments(terms);
  throw new Error('What would be paid has changed since you saw it. Close this, and look at the preview again.');
}

function RunDialog({ terms, seen, onClose }: { terms: RunTerms; seen: Preview; onClose: () => void }): ReactNode {
  return (
    <RecordDialog
      title={`Make ${counted(seen.payments.length, 'payment')} on ${terms.date}`}
      verb={`Pay ${spell(sumOf(seen.payments, ({ amount }) => amount))}`}
      send={(client) => runAsSeen(client, terms, seen)}
      onDone={({ run }) => go(paths.run(run))}
      onClose={onClose}
    >
      <Facts facts={byMethod(seen.payments)} />
      <p>They are posted at once, and only a void undoes one. Then you download the files for the bank.</p>
    </RecordDialog>
  );
}

function PreviewOf({ terms }: { terms: RunTerms }): ReactNode {
  const reading = useRead(['payment-preview', terms], (client, { signal }) =>
    client.previewPayments(terms, { signal }),
  );
  // The preview follows the book, and empties as a run pays. What is agreed to must stand still.
  const [seen, setSeen] = useState<Preview>();
  return (
    <Loaded reading={reading}>
      {(preview) => (
        <>
          <Skipped vendors={preview.skipped} />
          <Panel
            title={`Preview of what is due by ${terms.through ?? terms.date}`}
            actions={
              preview.payments.length > 0 && (
                <Button tone="primary" onClick={() => setSeen(preview)}>
                  Run…
                </Button>
              )
            }
          >
            <LongTable
              label="Payments to be made"
              columns={[...PAYEE_COLUMNS, VOUCHERS, ...figureColumns(preview.payments)]}
              rows={preview.payments}
              empty="This run would pay nothing. Give a later day to pay ahead."
            />
          </Panel>
          {seen && <RunDialog terms={terms} seen={seen} onClose={() => setSeen(undefined)} />}
        </>
      )}
    </Loaded>
  );
}

export function NewRun(): ReactNode {
  const { today } = useSession().forms;
  const [typed, setTyped] = useState({ date: today, through: '' });
  const [terms, setTerms] = useState<RunTerms>();
  const retype = (name: keyof RunTerms) => (text: string) => {
    setTyped({ ...typed, [name]: text });
    setTerms(undefined);
  };
  return (
    <>
      <Form
        className="panel padded row run-terms"
        aria-label="A new run"
        onSubmit={() => setTerms({ date: typed.date.trim(), through: typed.through.trim() || undefined })}
      >
        <Field field={DATE} label="Pay on" value={typed.date} onChange={retype('date')} />
        <Field
          field={DATE}
          label="What is due by"
          placeholder={typed.date}
          value={typed.through}
          onChange={retype('through')}
        />
        <Button type="submit" tone={terms ? undefined : 'primary'}>
          Preview a run
        </Button>
        <p className="quiet">A preview pays nothing.</p>
      </Form>
      {terms && <PreviewOf terms={terms} />}
    </>
  );
}
