import type { DocumentForm } from '@fisc/client';
import { useId, useState, type ReactNode } from 'react';
import { useMoment, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { typeOf, useMay, useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Page } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import type { Draft } from './draft';
import { Editor } from './editor';
import { startDraft, type Start } from './start';
import { TypeList } from './type-list';
import { useUnsaved } from './unsaved';
import { useWork } from './use-work';

function Started({ address, draft }: { address: string; draft: Draft }): ReactNode {
  return <Editor work={useWork(address, draft)} />;
}

/** What a form starts from is read once for each visit, so that it does not move while it is being filled in. */
function Starting({ address, type, start }: { address: string; type: DocumentForm; start: Start }): ReactNode {
  const [session, unsaved] = [useSession(), useUnsaved().get(address)];
  const [draft, setDraft] = useState<Draft>();
  const reading = useRead(['new entry', useId()], () => startDraft(session, type, start), { enabled: !draft });
  if (!draft && reading.data) setDraft(reading.data);
  // Unsaved work is still shown if its form could no longer be started.
  const shown = draft ?? (reading.error ? unsaved : undefined);
  if (shown) return <Started address={address} draft={shown} />;
  const waiting = <Loaded reading={reading}>{() => null}</Loaded>;
  return reading.error ? <Page title="New entry">{waiting}</Page> : waiting;
}

export function NewScreen(): ReactNode {
  const [{ forms }, start, mayEnter, asOf] = [useSession(), useParameters(), useMay('clerk'), useMoment()];
  if (!mayEnter) {
    return (
      <Page title="New entry">
        <Callout>{asOf === undefined ? 'Entries are made by clerks.' : 'Nothing can be entered in the past.'}</Callout>
      </Page>
    );
  }
  const code = (start.action ? (start.id ?? start.code) : (start.code ?? start.id))?.trim();
  const type = code ? typeOf(forms, code) : undefined;
  const address = paths.newEntry(start);
  return type ? (
    <Starting key={address} address={address} type={type} start={start} />
  ) : (
    <TypeList start={start} unknown={code} />
  );
}
