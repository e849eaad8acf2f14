import type { FiscClient } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../data/commanding';
import { blanksOf, changesOf, editOf } from '../data/record-edit';
import { FormDialog } from './dialog';
import { faultsOf } from './field';
import { Opener } from './opener';
import { RecordFields, type RecordShape } from './record-fields';

export interface RecordCommand<Body, Answer> extends RecordShape {
  /** What is filled in to begin with, and is sent unless it is changed. */
  readonly suggested?: object;
  /** It is given what differs from `record`. The server judges whether that is a `Body`. */
  readonly send: (client: FiscClient, changes: Body) => Promise<Answer>;
  /** What comes before the fields' names in a refusal. */
  readonly prefix?: string;
  /** Any text that it gives is shown as a notice. */
  readonly onDone?: (answer: Answer) => unknown;
}

interface RecordForm {
  readonly boxes: ReactNode;
  readonly command: { readonly isPending: boolean; readonly error: Error | null };
  readonly submit: () => void;
}

/** The start of a field's path means nothing to whoever filled in the form. */
function unprefixed(error: Error | null, prefix: string): Error | null {
  return prefix && error?.message.startsWith(prefix) ? new Error(`The ${error.message.slice(prefix.length)}`) : error;
}

/** A command whose body is typed into boxes, with each fault beside its field. */
export function useRecordForm<Body, Answer>(given: RecordCommand<Body, Answer>): RecordForm {
  const { suggested, send, prefix = '', onDone, ...shape } = given;
  const { fields, record } = shape;
  const [was] = useState(() => editOf(fields, record));
  const [edit, setEdit] = useState(() => editOf(fields, { ...record, ...suggested }));
  const [blanks, setBlanks] = useState<readonly string[]>([]);
  const command = useCommand(send, { onDone, isQuiet: true });

  function submit(): void {
    const found = blanksOf(fields, edit, was);
    setBlanks(found);
    if (found.length > 0) command.reset();
    else command.mutate(changesOf(fields, edit, was) as Body);
  }

  const refused = faultsOf(command.error, prefix);
  const faults = { ...refused, ...Object.fromEntries(blanks.map((name) => [name, 'It cannot be blank.'])) };
  // What is said beside its field need not be said again in the API's words.
  const marked = Object.keys(refused).map((path) => fields.find(({ name }) => name === path));
  const isMarked = marked.length > 0 && marked.every((field) => field && field.input !== 'list');
  const error = isMarked ? new Error('Nothing was recorded. Mend what is marked.') : unprefixed(command.error, prefix);
  const boxes = <RecordFields {...shape} edit={edit} onChange={setEdit} faults={faults} />;
  return { boxes, command: { isPending: command.isPending, error }, submit };
}

interface RecordDialogProps<Body, Answer> extends Omit<RecordCommand<Body, Answer>, 'fields'> {
  /** With none, it asks only for a yes. */
  readonly fields?: RecordShape['fields'];
  readonly title: string;
  readonly verb: string;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

const FIELDS_IN_A_NARROW_DIALOG = 5;

/** The same in a dialog, which closes once the command is done. */
export function RecordDialog<Body, Answer>(props: RecordDialogProps<Body, Answer>): ReactNode {
  const { title, verb, onClose, children, onDone, fields = [], ...rest } = props;
  const { boxes, command, submit } = useRecordForm({
    ...rest,
    fields,
    onDone(answer: Answer) {
      onClose();
      return onDone?.(answer);
    },
  });
  const isWide = fields.length > FIELDS_IN_A_NARROW_DIALOG || fields.some(({ input }) => input === 'list');
  return (
    <FormDialog title={title} verb={verb} isWide={isWide} command={command} onSubmit={submit} onClose={onClose}>
      {children}
      {fields.length > 0 && boxes}
    </FormDialog>
  );
}

interface CommandButtonProps<Body, Answer> extends Omit<RecordDialogProps<Body, Answer>, 'onClose'> {
  readonly says: string;
  /** For a screen reader, where many buttons say the same. */
  readonly label?: string;
  readonly tone?: 'primary' | 'danger';
}

/** A button that opens such a dialog. */
export function CommandButton<Body, Answer>({
  says,
  label,
  tone,
  ...dialog
}: CommandButtonProps<Body, Answer>): ReactNode {
  return (
    <Opener says={says} aria-label={label} tone={tone}>
      {(close) => <RecordDialog {...dialog} onClose={close} />}
    </Opener>
  );
}
