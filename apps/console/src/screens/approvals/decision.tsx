import type { EntryView, User } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../../data/commanding';
import { useMay, useSession } from '../../data/session';
import { holdsLevel } from '../../data/verbs';
import { AskReason } from '../../ui/ask';
import { statusInWords } from '../../ui/values';
import { KeyButton } from './key-button';

interface Props {
  readonly seen: EntryView;
  /** Whether there is more to see before deciding. */
  readonly isEarly: boolean;
  readonly onAnswer: (answer: EntryView) => void;
}

/** Why the separation of duties leaves this approval to another. */
function barTo({ user }: User, { authors, approvals }: EntryView): string | undefined {
  if (authors.includes(user)) return 'You entered or saved it, so somebody else must approve it.';
  const hasApproved = approvals.some((approval) => approval.user === user);
  return hasApproved ? 'You have given one level, so somebody else must give this one.' : undefined;
}

/** Each command names the version seen, so the server refuses it if the entry has moved on. */
export function Decision({ seen, isEarly, onAnswer }: Props): ReactNode {
  const { entry, version, status } = seen;
  const { user } = useSession();
  const [isReturning, setReturning] = useState(false);
  function onDone(answer: EntryView): string {
    setReturning(false);
    onAnswer(answer);
    return `${entry} is now ${statusInWords(answer.status).toLowerCase()}.`;
  }

  const approve = useCommand(
    async (client, then: 'run' | 'stop') => {
      const approved = await client.act(entry, 'approve', { ifMatch: version });
      if (then === 'stop' || approved.status !== 'SCHED') return approved;
      return client.act(entry, 'run', { ifMatch: approved.version }).catch((error: unknown) => {
        onAnswer(approved);
        throw new Error(`${entry} is approved, but the run failed. ${(error as Error).message}`, { cause: error });
      });
    },
    { onDone },
  );
  const sendBack = useCommand((client, reason: string) => client.return(entry, { reason }, { ifMatch: version }), {
    onDone,
    isQuiet: true,
  });

  if (!useMay('approver') || !holdsLevel(user, status)) return null;
  const isBusy = isEarly || approve.isPending;
  const bar = barTo(user, seen);
  return (
    <>
      {bar ? (
        <span className="quiet">{bar}</span>
      ) : (
        <>
          <KeyButton letter="A" tone="primary" isBusy={isBusy} onClick={() => approve.mutate('stop')}>
            Approve
          </KeyButton>
          <KeyButton letter="R" isBusy={isBusy} onClick={() => approve.mutate('run')}>
            Approve and run
          </KeyButton>
        </>
      )}
      <KeyButton letter="B" tone="danger" isBusy={isBusy} onClick={() => setReturning(true)}>
        Return…
      </KeyButton>
      {isReturning && (
        <AskReason what={entry} command={sendBack} onAnswer={sendBack.mutate} onClose={() => setReturning(false)} />
      )}
    </>
  );
}
