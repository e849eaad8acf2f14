import { useState, type ComponentProps, type ReactNode } from 'react';
import { divisionOf } from '../../data/ids';
import { AskDay, AskReason } from '../../ui/ask';
import { Button } from '../../ui/button';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { verbInWords } from '../../ui/labels';
import { useControlKey } from '../../ui/shortcut';
import { Discard } from './discard';
import { actionOf, idOf, type Draft } from './draft';
import type { Order } from './send';
import type { Work } from './use-work';
import { SAVING, type Verb } from './verbs';

const SHORTCUTS: Partial<Record<Verb, string>> = { save: 'S', edit: 'E', run: 'Enter' };

/** The verbs that ask something before they are given. */
const ASKING: readonly Verb[] = ['schedule', 'return', 'copy'];

interface AskProps {
  readonly work: Work;
  readonly give: (details: Order['details']) => void;
  readonly onClose: () => void;
}

const copyId = (draft: Draft): string =>
  actionOf(draft) === 'E' ? `${draft.layout.type.code}-${divisionOf(idOf(draft))}-#` : idOf(draft);

function AskName({ work, give, onClose }: AskProps): ReactNode {
  const [id, setId] = useState(copyId(work.draft));
  const [batch, setBatch] = useState('');
  const submit = (): void => give({ id, batch: batch.trim() || undefined });
  return (
    <FormDialog title="Copy the entry" verb="Copy" command={work.command} onSubmit={submit} onClose={onClose}>
      <Field
        field={{ name: 'id', input: 'text' }}
        label="New document ID"
        hint="# takes the next number. The copy has today’s date."
        value={id}
        onChange={setId}
      />
      <Field
        field={{ name: 'batch', input: 'text' }}
        label="New batch"
        hint="A modification or cancellation needs one that it has not used."
        value={batch}
        onChange={setBatch}
      />
    </FormDialog>
  );
}

function Ask({ verb, ...props }: AskProps & { verb: Verb }): ReactNode {
  const { work, give, onClose } = props;
  const dialog = { what: 'the entry', command: work.command, onClose };
  if (verb === 'copy') return <AskName {...props} />;
  if (verb === 'return') return <AskReason {...dialog} onAnswer={(reason) => give({ reason })} />;
  return <AskDay {...dialog} day={work.draft.entry?.runOn} onAnswer={(day) => give({ runOn: day || undefined })} />;
}

function VerbButton({
  verb,
  ...button
}: { verb: Verb; onClick: () => void } & ComponentProps<typeof Button>): ReactNode {
  const key = SHORTCUTS[verb];
  useControlKey(key, button.onClick);
  return (
    <Button aria-keyshortcuts={key && `Control+${key}`} {...button}>
      {verbInWords(verb)}
      {key && <kbd aria-hidden="true">Ctrl+{key}</kbd>}
    </Button>
  );
}

export function VerbBar({ verbs, work }: { verbs: readonly Verb[]; work: Work }): ReactNode {
  const { draft, isChanged, command } = work;
  const [asking, setAsking] = useState<Verb>();
  const offered = verbs.filter((verb) => !isChanged || SAVING.includes(verb));
  const give = (verb: Verb, details?: Order['details']): void =>
    command.mutate({ verb, draft, isChanged, details }, { onSuccess: () => setAsking(undefined) });

  function press(verb: Verb): void {
    if (command.isPending) return;
    if (!ASKING.includes(verb)) return give(verb);
    command.reset();
    setAsking(verb);
  }

  const primary = (['approve', 'override', 'run'] as const).find((verb) => offered.includes(verb));
  function discard(): void {
    command.reset();
    work.change();
  }
  return (
    <>
      {isChanged && <Discard onDiscard={discard} />}
      {offered.map((verb) => (
        <VerbButton
          key={verb}
          verb={verb}
          tone={verb === primary ? 'primary' : verb === 'delete' ? 'danger' : undefined}
          isBusy={command.isPending}
          onClick={() => press(verb)}
        />
      ))}
      {asking && (
        <Ask verb={asking} work={work} give={(details) => give(asking, details)} onClose={() => setAsking(undefined)} />
      )}
    </>
  );
}
