import type { TaxYear } from '@fisc/client';
import type { ReactNode } from 'react';
import { CommandButton } from '../../ui/record-form';
import { AddAmount, CorrectRecipient, REASON } from './adjustments';

function WhileMoving({ year }: { year: number }): ReactNode {
  return (
    <>
      <AddAmount year={year} />
      <CorrectRecipient year={year} />
      <CommandButton
        says="Freeze…"
        tone="primary"
        title={`Freeze the 1099s of ${year}`}
        verb="Freeze"
        send={(client) => client.freeze1099(year)}
        onDone={() => `${year} is frozen. Its downloads are no longer previews.`}
      >
        <p>The forms then stand still and take no adjustments. The accounts go on, and you can reopen the year.</p>
      </CommandButton>
    </>
  );
}

function WhileFrozen({ year }: { year: number }): ReactNode {
  return (
    <>
      <CommandButton
        says="Reopen…"
        title={`Reopen the 1099s of ${year}`}
        verb="Reopen"
        fields={[REASON]}
        send={(client, body: { reason: string }) => client.reopen1099(year, body)}
        onDone={() => `${year} is open again.`}
      >
        <p>The forms catch up with the accounts, so what you have downloaded may go out of date.</p>
      </CommandButton>
      <CommandButton
        says="Mark as filed…"
        tone="primary"
        title={`Mark the 1099s of ${year} as filed`}
        verb="Mark as filed"
        send={(client) => client.mark1099Filed(year)}
        onDone={() => `${year} is marked as filed.`}
      >
        <p>
          Do this once the IRS has accepted every type of form. It cannot be undone: whatever then differs from the
          frozen forms is a correction.
        </p>
      </CommandButton>
    </>
  );
}

export const YearCommands = ({ year, frozen }: TaxYear): ReactNode =>
  frozen ? <WhileFrozen year={year} /> : <WhileMoving year={year} />;
