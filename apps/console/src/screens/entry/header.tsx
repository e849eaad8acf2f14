import type { DocumentView, FormField } from '@fisc/client';
import type { ComponentProps, ReactNode } from 'react';
import { spell } from '../../data/amounts';
import { isDeclared, typedOf, type Typed } from '../../data/fields';
import { useSession } from '../../data/session';
import { Field } from '../../ui/field';
import { labelOf } from '../../ui/labels';
import { actionOf, type Draft } from './draft';
import { adviceOn, isNeeded } from './guidance';
import { REMOVED, retyped } from './keyed';

interface Props {
  readonly draft: Draft;
  readonly document: DocumentView | undefined;
  readonly faults: Typed;
  readonly readOnly: boolean;
  readonly onChange: (draft: Draft) => void;
}

function Naming({ draft, faults, readOnly, onChange }: Props): ReactNode {
  const naming = draft.naming ?? {};
  const part = (name: string): Omit<ComponentProps<typeof Field>, 'field'> => ({
    value: naming[name] ?? '',
    fault: faults[name],
    readOnly,
    onChange: (text: string) => onChange({ ...draft, naming: { ...naming, [name]: text } }),
  });
  const isNew = actionOf(draft) === 'E';
  return (
    <>
      {isNew && <Field field={{ name: 'division', input: 'code', required: true }} {...part('division')} />}
      {isNew && (
        <Field
          field={{ name: 'number', input: 'text', required: true }}
          {...part('number')}
          fault={faults.id}
          hint="# takes the next number."
        />
      )}
      <Field field={{ name: 'batch', input: 'text' }} {...part('batch')} />
    </>
  );
}

interface HeaderFieldProps extends Props {
  readonly field: FormField;
  /** What a blank stands for. */
  readonly blank: string | undefined;
}

function HeaderField({ field, blank, draft, faults, readOnly, onChange }: HeaderFieldProps): ReactNode {
  const { name, input, required } = field;
  const { type } = draft.layout;
  const typed = draft.header.typed[name] ?? '';
  const retype = (text: string): void => onChange({ ...draft, header: retyped(draft.header, { [name]: text }) });
  const [modifies, isRemoved] = [actionOf(draft) === 'M', typed === REMOVED];
  const isDifference = modifies && input === 'money' && name.startsWith('asset.');
  const text = isRemoved ? '' : typed;

  function hint(): ReactNode {
    if (isDifference) return `The difference from ${spell(blank || '0.00')}.`;
    if (modifies && name === 'total') return 'Of the differences.';
    if (!isRemoved && !(modifies && isDeclared(name) && !required && blank && !readOnly)) return undefined;
    return (
      <label className="row">
        <input
          type="checkbox"
          aria-label={`Remove ${labelOf(name)}`}
          checked={isRemoved}
          disabled={readOnly}
          onChange={({ target }) => retype(target.checked ? REMOVED : '')}
        />
        Remove
      </label>
    );
  }

  return (
    <Field
      field={{ ...field, required: isNeeded(type, field) && actionOf(draft) === 'E' }}
      isPlain={name === 'asset.number' && (modifies || type.operation === 'acquire')}
      value={text || (input === 'flag' && blank) || ''}
      title={input === 'text' ? text : undefined}
      placeholder={isRemoved ? 'Removed' : (!isDifference && blank) || (readOnly ? '' : undefined)}
      fault={faults[name]}
      hint={hint()}
      readOnly={readOnly}
      onChange={retype}
    />
  );
}

export function Header(props: Props): ReactNode {
  const { draft, document, readOnly } = props;
  const { today, period } = useSession().forms;
  const modifies = actionOf(draft) === 'M';
  const blanks: Typed = {
    ...(modifies && typedOf(draft.layout.header, document)),
    date: today,
    period: draft.header.typed.date ? 'That of the date' : period,
  };
  const advice = !readOnly && actionOf(draft) === 'E' && adviceOn(draft.layout.type);
  return (
    <div className="panel padded stack" role="group" aria-label="Header">
      {advice && <p className="quiet">{advice}</p>}
      {modifies && !readOnly && <p className="quiet">Key only what changes. What you leave blank stays as it is.</p>}
      <div className="fields">
        {draft.naming && <Naming {...props} />}
        {draft.layout.header.map((field) => (
          <HeaderField key={field.name} {...props} field={field} blank={blanks[field.name]} />
        ))}
      </div>
    </div>
  );
}
