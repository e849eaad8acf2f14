import { useEffect, useId, useState, type ReactNode } from 'react';
import { useParams } from 'wouter';
import { go, useMoment } from '../../data/location';
import { useOnScreen } from '../../data/on-screen';
import { paths } from '../../data/paths';
import { orNull, useDocument, useRead } from '../../data/reading';
import { useMay, useSession } from '../../data/session';
import { Button } from '../../ui/button';
import { Page } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { DocumentLink } from '../../ui/values';
import { Stale } from './conflicts';
import type { Draft } from './draft';
import { Editor } from './editor';
import { carriedOver, differencesOf } from './stale';
import { openDraft } from './start';
import { useWork } from './use-work';
import { isOpen } from './verbs';

/** It follows the entry's status live, but never changes the content under somebody who is reading or typing. */
function Found({ name, latest }: { name: string; latest: Draft }): ReactNode {
  const [seen, setSeen] = useState(latest);
  const mayKey = useMay('clerk');
  const work = useWork(paths.entry(name), seen, setSeen);
  const { draft, isChanged, change, command } = work;
  const [shown, newest] = [draft.entry, latest.entry];
  // A difference that no longer leads to its new amount is work still to be done.
  const isUnsaved = isChanged || (mayKey && work.drift.length > 0);
  useOnScreen(shown && { entry: shown.entry, version: shown.version, isUnsaved });
  if (!shown || !newest || newest.version <= shown.version || command.isPending) return <Editor work={work} />;
  if (!isChanged && differencesOf(shown, newest).length === 0) setSeen(latest);

  const move = (to?: Draft) => (): void => {
    command.reset();
    setSeen(latest);
    change(to && carriedOver(to, latest));
  };
  const stale = (
    <Stale seen={shown} latest={newest}>
      {isChanged && isOpen(newest) && <Button onClick={move(draft)}>Put my changes on the new version</Button>}
      <Button onClick={move()}>
        {isChanged ? 'Drop my changes and show the new version' : 'Show the new version'}
      </Button>
    </Stale>
  );
  return <Editor work={work} stale={stale} />;
}

function Absent({ name }: { name: string }): ReactNode {
  const [id = ''] = name.split('~');
  const reading = useDocument(id);
  const found = reading.data?.id;
  useEffect(() => (found === undefined ? undefined : go(paths.document(found), { replace: true })), [found]);
  return (
    <Page title={name}>
      <Loaded reading={reading}>
        {() => (
          <p>
            This entry is not on the suspense file. If it was archived, it is in the history of <DocumentLink id={id} />
            .
          </p>
        )}
      </Loaded>
    </Page>
  );
}

function Entry({ name }: { name: string }): ReactNode {
  const { forms } = useSession();
  // Each visit reads afresh: an old version from the cache would pass for the one that the user saw.
  const reading = useRead(['entry form', name, useId()], async (client, at) => {
    const entry = await orNull(client.entry(name, at));
    return entry && openDraft(client, forms, entry);
  });
  const { data } = reading;
  if (data === null) return <Absent name={name} />;
  const loaded = (
    <Loaded reading={reading}>{() => data && <Found name={data.entry?.entry ?? name} latest={data} />}</Loaded>
  );
  return !data && reading.error ? <Page title={name}>{loaded}</Page> : loaded;
}

export function EntryScreen(): ReactNode {
  const { entry = '' } = useParams();
  return <Entry key={`${entry} ${useMoment() ?? ''}`} name={entry} />;
}
