import { useState, type ReactNode } from 'react';
import { localTime } from '../data/days';
import { setParameters, useMoment } from '../data/location';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/field';
import { Opener } from '../ui/opener';

const isPosition = (text: string): boolean => /^\d+$/.test(text);

/** A day means its end, and a time is the browser's own. */
function readMoment(typed: string, head: number | undefined): string | undefined {
  if (isPosition(typed)) return Number(typed) <= (head ?? Infinity) ? typed : undefined;
  const [, day, time = '23:59:59.999'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?$/.exec(typed) ?? [];
  const instant = new Date(`${day ?? ''}T${time}`);
  return day && localTime(instant.toString()).startsWith(day) ? instant.toISOString() : undefined;
}

function MomentDialog({ head, onClose }: { head: number | undefined; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<string>();
  function lookBack(): void {
    const asOf = readMoment(typed.trim(), head);
    if (asOf === undefined) return setFault(`Give a day such as 2026-02-10, or an event up to ${head ?? 'the last'}.`);
    setParameters({ asOf });
    onClose();
  }
  return (
    <FormDialog title="Look back" verb="Look back" onSubmit={lookBack} onClose={onClose}>
      <p>Every screen then shows the book as it stood, and nothing can be changed.</p>
      <Field
        field={{ name: 'asOf', input: 'text' }}
        hint="A day (2026-02-10), a time (2026-02-10 14:30) or an event's position."
        fault={fault}
        value={typed}
        onChange={setTyped}
      />
    </FormDialog>
  );
}

export function MomentButton({ head }: { head: number | undefined }): ReactNode {
  return <Opener says="As of…">{(close) => <MomentDialog head={head} onClose={close} />}</Opener>;
}

export function MomentBanner(): ReactNode {
  const asOf = useMoment();
  if (asOf === undefined) return null;
  return (
    <div className="row moment" role="status">
      <b>You are looking at the past: the book as of {isPosition(asOf) ? `event ${asOf}` : localTime(asOf)}.</b>
      Nothing can be changed.
      <span className="spacer" />
      <Button onClick={() => setParameters({ asOf: undefined })}>Back to the present</Button>
    </div>
  );
}
