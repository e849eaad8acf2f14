import type { Adjustment1099, FormField, TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { spell } from '../../data/amounts';
import { useSession } from '../../data/session';
import { CommandButton } from '../../ui/record-form';

export const REASON: FormField = { name: 'reason', input: 'text', required: true };

const VENDOR: FormField = { name: 'vendor', input: 'code', required: true };
const AMOUNT: FormField = { name: 'amount', input: 'money', required: true };
const CORRECTABLE = /^(name|tin|tinType|address\..+)$/;

function useCategory(): FormField {
  const choices = useSession().forms.reference.BOCT?.find(({ name }) => name === 'category1099')?.choices;
  return { name: 'category', input: 'choice', choices, required: true };
}

export function Recode({ year, id, line, vendor, amount, category }: TableRow<'T99L'>): ReactNode {
  const fields = [useCategory(), REASON];
  return (
    <CommandButton
      says="Recode…"
      label={`Recode line ${line} of ${id}`}
      title={`Recode line ${line} of ${id}`}
      verb="Recode"
      fields={fields}
      suggested={{ category }}
      hints={{ category: '"none" leaves it off the 1099.' }}
      send={(client, body: Adjustment1099) => client.adjust1099(year, { ...body, id, line })}
      onDone={() => `Line ${line} of ${id} is recoded.`}
    >
      <p>
        {spell(amount)} paid to {vendor}. This changes what is reported, and never the accounts.
      </p>
    </CommandButton>
  );
}

export function AddAmount({ year }: { year: number }): ReactNode {
  const category = useCategory();
  const reported = { ...category, choices: category.choices?.filter((choice) => choice !== 'none') };
  return (
    <CommandButton
      says="Add an amount…"
      title={`Add an amount paid elsewhere in ${year}`}
      verb="Add"
      fields={[VENDOR, AMOUNT, reported, REASON]}
      send={(client, body: Adjustment1099) => client.adjust1099(year, body)}
      onDone={() => 'The amount is added.'}
    >
      <p>It counts towards the vendor's 1099, and does not touch the accounts.</p>
    </CommandButton>
  );
}

export function CorrectRecipient({ year, vendor }: { year: number; vendor?: string }): ReactNode {
  const correctable = useSession().forms.reference.VEND?.filter(({ name }) => CORRECTABLE.test(name)) ?? [];
  const correct = (body: Adjustment1099): Adjustment1099 => {
    if (Object.keys(body).some((name) => name !== VENDOR.name && name !== REASON.name)) return body;
    throw new Error('Give a name, a TIN or an address to correct.');
  };
  return (
    <CommandButton
      says={vendor ? 'Correct…' : 'Correct a recipient…'}
      label={vendor && `Correct ${vendor}`}
      title={`Correct a recipient for ${year}`}
      verb="Correct"
      fields={[VENDOR, REASON, ...correctable]}
      suggested={{ vendor }}
      send={(client, body: Adjustment1099) => client.adjust1099(year, correct(body))}
      onDone={() => 'The recipient is corrected.'}
    >
      <p>Fill in only what is wrong. It holds for this year's forms, and the vendor's own record stays as it is.</p>
    </CommandButton>
  );
}
