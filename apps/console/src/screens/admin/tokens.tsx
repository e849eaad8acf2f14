import { useState, type ReactNode } from 'react';
import { useCommand } from '../../data/commanding';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { Dialog } from '../../ui/dialog';
import { CommandButton } from '../../ui/record-form';

export interface Issued {
  readonly user: string;
  readonly token: string;
}

export function TokenDialog({ user, token, onClose }: Issued & { onClose: () => void }): ReactNode {
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(token);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser would not copy it. Select it, and copy it yourself.');
    }
  }
  return (
    <Dialog title={`A token for ${user}`} onClose={onClose}>
      <Callout tone="warn">It is shown only this once. Whoever has it can sign in as {user}.</Callout>
      <input className="code" aria-label="Token" readOnly value={token} onFocus={({ target }) => target.select()} />
      <footer className="row">
        <span role="status">{outcome}</span>
        <Button onClick={() => void copy()}>Copy</Button>
        <Button tone="primary" onClick={onClose}>
          I have kept it
        </Button>
      </footer>
    </Dialog>
  );
}

/** The screen shows the token, since this button may be gone once the book has moved. */
export function IssueToken({ user, onIssued }: { user: string; onIssued: (issued: Issued) => void }): ReactNode {
  const issuing = useCommand(async (client) => onIssued({ user, ...(await client.issueToken(user)) }));
  return (
    <Button aria-label={`Issue a token to ${user}`} isBusy={issuing.isPending} onClick={() => issuing.mutate()}>
      Issue a token
    </Button>
  );
}

export function WithdrawTokens({ user }: { user: string }): ReactNode {
  return (
    <CommandButton
      says="Withdraw…"
      tone="danger"
      label={`Withdraw the tokens of ${user}`}
      title={`Withdraw the tokens of ${user}`}
      verb="Withdraw them all"
      send={(client) => client.revokeTokens(user)}
      onDone={() => `The tokens of ${user} are withdrawn.`}
    >
      <p>They stop working at once, in programs too, and {user} is signed out everywhere.</p>
    </CommandButton>
  );
}
