import './entry.css';
import { FiscError } from '@fisc/client';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useMoment } from '../../data/location';
import { useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Page } from '../../ui/layout';
import { Messages } from '../../ui/messages';
import { Status } from '../../ui/values';
import { Drifted } from './conflicts';
import { actionOf, titleOf } from './draft';
import { Effect } from './effect';
import { Grid } from './grid';
import { Header } from './header';
import { notesOf } from './notes';
import { Cancelled, Standing } from './standing';
import type { Work } from './use-work';
import { VerbBar } from './verb-bar';
import { isOpen, verbsFor } from './verbs';

const NOUNS: Readonly<Record<string, string | undefined>> = { M: 'Modification', X: 'Cancellation' };

/** The form itself, for a new entry or one on the suspense file. `stale` says that there is a newer version. */
export function Editor({ work, stale }: { work: Work; stale?: ReactNode }): ReactNode {
  const { draft, isChanged, change, document, command } = work;
  const { entry, layout } = draft;
  const [{ user }, isPast] = [useSession(), useMoment() !== undefined];
  const verbs = isPast ? [] : verbsFor(user, entry);
  const readOnly = !verbs.includes('save');

  const { error, variables } = command;
  const notes = useMemo(() => {
    const faults = error instanceof FiscError ? error.errors : [];
    return notesOf(draft, variables && faults.length > 0 ? { faults, draft: variables.draft } : undefined);
  }, [draft, error, variables]);

  const form = useRef<HTMLDivElement>(null);
  const [isNew, isChange] = [!entry, actionOf(draft) !== 'E'];
  useEffect(() => {
    const inputs = [...(form.current?.querySelectorAll<HTMLInputElement>('input:read-write') ?? [])];
    const amount = inputs.find((input) => input.ariaLabel?.startsWith('New amount'));
    if (!isNew) return;
    // A change begins after the batch that was chosen for it. Typing replaces what is filled in already.
    const first = amount ?? inputs[isChange ? 1 : 0];
    first?.focus();
    first?.select();
  }, [isNew, isChange]);

  const mark = (
    <>
      {entry && <Status of={entry.status} />}
      {isChanged && <span className="badge warn">Unsaved</span>}
    </>
  );
  const about = [layout.type.name, NOUNS[actionOf(draft)]].filter(Boolean).join(' · ');
  const isChecked = entry && isOpen(entry) && entry.status !== 'HELD';
  return (
    <div className="entry" ref={form}>
      <Page title={titleOf(draft)} mark={mark} about={about} actions={<VerbBar verbs={verbs} work={work} />}>
        {entry && <Standing entry={entry} />}
        {stale}
        {error && <Callout tone="bad">{error.message}</Callout>}
        <Drifted work={work} readOnly={readOnly} />
        <Messages of={notes.general} />
        <Header draft={draft} document={document} faults={notes.header} readOnly={readOnly} onChange={change} />
        {layout.lists.map((list) => (
          <Grid key={list.name} draft={draft} list={list} notes={notes.rows} readOnly={readOnly} onChange={change} />
        ))}
        {document && actionOf(draft) === 'X' && <Cancelled document={document} />}
        {isChanged && entry && entry.approvals.length > 0 && (
          <Callout tone="warn">Saving these changes takes away the approvals.</Callout>
        )}
        {isChecked && !isChanged && !isPast && !stale ? (
          <Effect entry={entry} isPaused={command.isPending} />
        ) : (
          !readOnly && <p className="quiet">Check the entry to see its effect on the budget and the ledger.</p>
        )}
      </Page>
    </div>
  );
}
