import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from './button';
import { Callout } from './callout';
import { Form } from './form';

interface DialogProps {
  readonly title: string;
  readonly isWide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. The browser keeps the focus inside it, and gives it back afterwards. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const [element, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, [element]);
  return (
    <dialog ref={element} className={isWide ? 'wide' : undefined} aria-labelledby={id} onCancel={onClose}>
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  /** What the button says. */
  readonly verb: string;
  /** The command that it gives, whose refusal it shows. */
  readonly command?: { readonly isPending: boolean; readonly error: Error | null };
  readonly onSubmit: () => void;
}

export function FormDialog({ verb, command, onSubmit, children, ...dialog }: FormDialogProps): ReactNode {
  return (
    <Dialog {...dialog}>
      <Form className="stack" onSubmit={() => !command?.isPending && onSubmit()}>
        {children}
        {command?.error && <Callout tone="bad">{command.error.message}</Callout>}
        <footer className="row">
          <Button onClick={dialog.onClose}>Back</Button>
          <Button type="submit" tone="primary" isBusy={command?.isPending}>
            {verb}
          </Button>
        </footer>
      </Form>
    </Dialog>
  );
}
