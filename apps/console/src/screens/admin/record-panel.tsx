import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { Form } from '../../ui/form';
import { useRecordForm, type RecordCommand } from '../../ui/record-form';

interface Props<Body, Answer> extends RecordCommand<Body, Answer> {
  readonly title: string;
  readonly verb: string;
  /** Between the boxes and the button. */
  readonly children?: ReactNode;
}

/** A command's form, on the page itself. */
export function RecordPanel<Body, Answer>({ title, verb, children, ...given }: Props<Body, Answer>): ReactNode {
  const { boxes, command, submit } = useRecordForm(given);
  return (
    <Form
      className="panel padded stack record-panel"
      aria-label={title}
      onSubmit={() => !command.isPending && submit()}
    >
      {boxes}
      {children}
      {command.error && <Callout tone="bad">{command.error.message}</Callout>}
      <div className="row">
        <Button type="submit" tone="primary" isBusy={command.isPending}>
          {verb}
        </Button>
      </div>
    </Form>
  );
}
