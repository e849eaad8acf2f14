import { FiscError, type FormField } from '@fisc/client';
import { useId, type HTMLAttributes, type ReactNode } from 'react';
import type { Typed } from '../data/fields';
import { useSession } from '../data/session';
import { labelOf } from './labels';
import { Lookup } from './lookup';
import { choiceInWords } from './meanings';
import { offerFor } from './offers';

const PLACEHOLDERS: Partial<Record<FormField['input'], string>> = { date: 'YYYY-MM-DD', period: 'YYYY-P00' };

export interface InputProps extends Omit<HTMLAttributes<HTMLElement>, 'onChange'> {
  readonly field: FormField;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  readonly readOnly?: boolean;
  /** For a field that makes a new code, and so has none to look up. */
  readonly isPlain?: boolean;
}

function Choices({ field, value, onChange, readOnly, id }: InputProps): ReactNode {
  const chosen = value.split('; ');
  const toggled = (choice: string): string | undefined =>
    field.choices?.filter((each) => chosen.includes(each) !== (each === choice)).join('; ');
  return (
    <div className="row" id={id} role="group" aria-label={labelOf(field.name)}>
      {field.choices?.map((choice) => (
        <label key={choice}>
          <input
            type="checkbox"
            disabled={readOnly}
            checked={chosen.includes(choice)}
            onChange={() => onChange(toggled(choice) ?? '')}
          />{' '}
          {choice}
        </label>
      ))}
    </div>
  );
}

/** The control for one field. Dates are plain text, which is quicker to key than any picker. */
export function FieldInput(props: InputProps): ReactNode {
  const { field, value, onChange, readOnly, isPlain, placeholder = PLACEHOLDERS[field.input], ...rest } = props;
  const session = useSession();
  if (field.choices && field.isMany) return <Choices {...props} />;
  if (field.input === 'flag') {
    return (
      <input
        type="checkbox"
        {...rest}
        disabled={readOnly}
        checked={value === 'true'}
        onChange={({ target }) => onChange(String(target.checked))}
      />
    );
  }
  if (field.choices) {
    return (
      <select {...rest} disabled={readOnly} value={value} onChange={({ target }) => onChange(target.value)}>
        <option value="">{placeholder && choiceInWords(field, placeholder)}</option>
        {[...new Set([...field.choices, value])].filter(Boolean).map((choice) => (
          <option key={choice} value={choice}>
            {choiceInWords(field, choice)}
          </option>
        ))}
      </select>
    );
  }
  const isFigure = !field.isMany && (field.input === 'money' || field.input === 'number');
  const text = { ...rest, value, readOnly, placeholder, className: isFigure ? 'figure' : undefined, spellCheck: false };
  const offer = field.input === 'code' && !field.isMany && !isPlain ? offerFor(session, field.name) : undefined;
  if (offer) return <Lookup {...text} offer={offer} onChange={onChange} />;
  return <input {...text} autoComplete="off" onChange={({ target }) => onChange(target.value)} />;
}

interface FieldProps extends InputProps {
  readonly label?: string;
  /** What is wrong with it. */
  readonly fault?: ReactNode;
  readonly hint?: ReactNode;
}

export function Field({ label, fault, hint, ...input }: FieldProps): ReactNode {
  const id = useId();
  const { name, isMany, required } = input.field;
  const note = fault ?? hint;
  return (
    <div className={`field ${isMany || /(^|\.)(description|name|reason)$/.test(name) ? 'wide' : ''}`}>
      <label htmlFor={id}>
        {label ?? labelOf(name)}
        {required && <span aria-hidden="true"> *</span>}
      </label>
      <FieldInput {...input} id={id} aria-invalid={Boolean(fault)} aria-describedby={note ? `${id}-note` : undefined} />
      {note && (
        <small id={`${id}-note`} className={fault ? 'negative' : 'quiet'}>
          {note}
        </small>
      )}
    </div>
  );
}

/** What a refusal says of each field. `prefix` is the part of their paths that comes before the form's own names. */
export function faultsOf(error: unknown, prefix = ''): Typed {
  const faults = error instanceof FiscError ? error.errors.filter(({ field }) => field.startsWith(prefix)) : [];
  return Object.fromEntries(
    faults.map(({ field, text }) => [field.slice(prefix.length).replace(/\[\d+\]$/, ''), `It ${text}.`]),
  );
}
