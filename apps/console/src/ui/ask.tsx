import { useState, type ComponentProps, type ReactNode } from 'react';
import { FormDialog } from './dialog';
import { Field } from './field';

interface Props extends Pick<ComponentProps<typeof FormDialog>, 'command' | 'onClose'> {
  /** The entry, or how many. */
  readonly what: string;
  readonly onAnswer: (text: string) => void;
}

export function AskReason({ what, onAnswer, ...dialog }: Props): ReactNode {
  const [reason, setReason] = useState('');
  const [fault, setFault] = useState<string>();
  const submit = (): void => (reason.trim() ? onAnswer(reason.trim()) : setFault('Say what must be put right.'));
  return (
    <FormDialog title={`Return ${what}`} verb="Return" onSubmit={submit} {...dialog}>
      <Field
        field={{ name: 'reason', input: 'text', required: true }}
        hint="The clerk sees this."
        fault={fault}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}

export function AskDay({ what, day: given, onAnswer, ...dialog }: Props & { day?: string | null }): ReactNode {
  const [day, setDay] = useState(given ?? '');
  return (
    <FormDialog title={`Schedule ${what}`} verb="Schedule" onSubmit={() => onAnswer(day.trim())} {...dialog}>
      <Field
        field={{ name: 'runOn', input: 'date' }}
        hint="Leave it blank for the next cycle."
        value={day}
        onChange={setDay}
      />
    </FormDialog>
  );
}
