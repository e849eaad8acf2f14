import type { EntryView } from '@fisc/client';
import type { ReactNode } from 'react';
import { useMoment } from '../../data/location';
import { useOnScreen } from '../../data/on-screen';
import { useDocument, usePage, useRead } from '../../data/reading';
import { useSeen } from '../../data/seen';
import { useType } from '../../data/session';
import { VERBS } from '../../data/verbs';
import { BudgetEffect } from '../../ui/budget-effect';
import { Callout } from '../../ui/callout';
import { Header, Lists } from '../../ui/contents';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { Messages } from '../../ui/messages';
import { Timeline } from '../../ui/timeline';
import { Amount, DocumentLink, EntryLink, Status, Time } from '../../ui/values';
import { Decision } from './decision';
import { KeyButton } from './key-button';

const ACTIONS = { E: 'A new document', M: 'A modification: its amounts are differences', X: 'A cancellation' };

function Summary({ of }: { of: EntryView }): ReactNode {
  const { id, action, vendor, approvals } = of;
  const document = useDocument(action === 'E' ? undefined : id).data;
  const payee = vendor ?? document?.vendor ?? undefined;
  const vendors = usePage('VEND', { filters: { vendor: payee } }, { enabled: payee !== undefined }).data;
  return (
    <Facts
      facts={{
        [useType(id)?.name ?? 'Entry']: <b>{ACTIONS[action]}</b>,
        'The document as it stands': action !== 'E' && document && (
          <>
            <DocumentLink id={id} /> for <Amount of={document.amount} />
          </>
        ),
        "Vendor's name": payee && vendors?.rows[0]?.name,
        'Entered by': of.createdBy,
        'Last acted on': (
          <>
            <Time of={of.updatedAt} /> by {of.updatedBy}
          </>
        ),
        'Approved by': approvals.map(({ level, user }) => `${user} (level ${level})`).join(', '),
      }}
    />
  );
}

interface ShownProps {
  readonly seen: EntryView;
  readonly latest: EntryView;
  readonly onSee: (view: EntryView) => void;
}

function Shown({ seen, latest, onSee }: ShownProps): ReactNode {
  const { entry, id, status, version, position } = seen;
  const isStale = latest.position > position;
  const hasPreview = useMoment() === undefined && !isStale && VERBS.run.from(status);
  const preview = useRead(['preview', entry, position], (client, { signal }) => client.preview(entry, { signal }), {
    enabled: hasPreview,
  });
  useOnScreen({ entry, version, onAnswer: onSee });
  return (
    <>
      <section className="panel" aria-label={entry}>
        <header>
          <div className="row">
            <h2>
              <EntryLink entry={entry} />
            </h2>
            <Status of={status} />
            <span className="quiet">Version {version}</span>
          </div>
          <div className="row">
            <Decision seen={seen} isEarly={isStale || preview.isPending} onAnswer={onSee} />
          </div>
        </header>
        <div className="stack padded">
          {isStale && (
            <Callout tone="bad">
              <div className="row">
                <b>This entry has changed while you were reading.</b> The last to act on it was {latest.updatedBy}.
                <KeyButton letter="V" onClick={() => onSee(latest)}>
                  Show version {latest.version}
                </KeyButton>
              </div>
            </Callout>
          )}
          <Messages of={(hasPreview ? preview.data?.messages : undefined) ?? seen.messages} />
          <Summary of={seen} />
          <Header of={seen} />
        </div>
      </section>
      <Lists of={seen} />
      {hasPreview && (
        <Panel title="Effect on the budget">
          <Loaded reading={preview}>{({ budget }) => <BudgetEffect of={budget} />}</Loaded>
        </Panel>
      )}
      <Timeline id={id} />
    </>
  );
}

/** One version of an entry. A later one is announced, and shown only when it is asked for. */
export function Review({ entry }: { entry: string }): ReactNode {
  const reading = useRead(['entry under review', entry], (client, at) => client.entry(entry, at));
  const [seen, see] = useSeen(reading);
  return (
    <div className="stack review">
      <Loaded reading={reading}>{(latest) => seen && <Shown seen={seen} latest={latest} onSee={see} />}</Loaded>
    </div>
  );
}
