import './sign-in.css';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { readAgain, SCOPES } from '../data/cache';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Form } from '../ui/form';
import { signIn, type SignInState } from './auth';

interface Props {
  readonly ways: SignInState;
  readonly hasRunOut: boolean;
}

/** To leave the page would lose its unsaved work, so that is done in another tab. */
function SingleSignOn({ hasRunOut }: Pick<Props, 'hasRunOut'>): ReactNode {
  const to = hasRunOut ? '/' : location.pathname + location.search;
  return (
    <a
      className="button primary"
      href={`/auth/oidc?to=${encodeURIComponent(to)}`}
      target={hasRunOut ? '_blank' : undefined}
    >
      Use single sign-on{hasRunOut && ' in a new tab, then come back here'}
    </a>
  );
}

/** A modal dialog, since one that the user had left open would otherwise make all else inert. */
export function SignIn(props: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const show = (): void => dialog.current?.showModal();
  useEffect(show, []);
  return (
    <dialog ref={dialog} className="sign-in" aria-label="Sign in" closedby="none" onClose={show}>
      <Ways {...props} />
    </dialog>
  );
}

function Ways({ ways, hasRunOut }: Props): ReactNode {
  const [token, setToken] = useState('');
  const { mutate, error, isPending } = useMutation({ mutationFn: signIn, onSuccess: () => readAgain(SCOPES.signIn) });
  const trouble = error?.message ?? ways.trouble;
  return (
    <main>
      <h1>Sign in to Fisc</h1>
      {hasRunOut && <Callout>You have been signed out. Sign in again, and your unsaved work is still here.</Callout>}
      {trouble && <Callout tone="bad">{trouble}</Callout>}
      {ways.hasSingleSignOn && <SingleSignOn hasRunOut={hasRunOut} />}
      {ways.demo.length > 0 && (
        <section aria-label="Demo users">
          <p className="quiet">This is a made-up agency. Try it as one of its staff.</p>
          <div className="demo-users">
            {ways.demo.map(({ user, name }) => (
              <Button key={user} onClick={() => mutate({ user })}>
                <b>{name}</b> <span className="quiet">{user}</span>
              </Button>
            ))}
          </div>
        </section>
      )}
      <Form onSubmit={() => mutate({ token })}>
        <label className="field">
          <span>Token</span>
          <input
            type="password"
            required
            autoComplete="current-password"
            value={token}
            onChange={({ target }) => setToken(target.value)}
          />
        </label>
        <Button type="submit" tone={ways.hasSingleSignOn ? undefined : 'primary'} isBusy={isPending}>
          Sign in
        </Button>
      </Form>
    </main>
  );
}
