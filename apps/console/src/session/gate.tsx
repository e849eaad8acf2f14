import { FiscClient } from '@fisc/client';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { cache, SCOPES } from '../data/cache';
import { notify } from '../data/notices';
import { SessionContext, type Session } from '../data/session';
import { Loaded } from '../ui/loaded';
import { CSRF_HEADER, readSignIn, signOut } from './auth';
import { SignIn } from './sign-in';

async function openSession(csrf: string): Promise<Omit<Session, 'signOut'>> {
  const client = clientFor(csrf);
  const [user, forms, { tables }] = await Promise.all([client.me(), client.forms(), client.tables()]);
  return { client, user, forms, tables };
}

let lastClient: { csrf: string; client: FiscClient } | undefined;

/** One for each sign-in, so that reading the catalogue again does not restart the stream. */
function clientFor(csrf: string): FiscClient {
  if (lastClient?.csrf !== csrf) {
    lastClient = {
      csrf,
      client: new FiscClient({ url: location.origin, headers: { [CSRF_HEADER]: csrf }, retries: 3 }),
    };
  }
  return lastClient.client;
}

/**
 * Shows its children to a user who is signed in. When a sign-in runs out they are only hidden, so unsaved work is still
 * there if the same user comes back.
 */
export function Gate({ children }: { children: ReactNode }): ReactNode {
  const state = useQuery({ queryKey: [SCOPES.signIn], queryFn: readSignIn });
  const csrf = state.data?.csrf ?? null;
  const opened = useQuery({
    queryKey: [SCOPES.catalogue, csrf],
    queryFn: () => openSession(csrf ?? ''),
    enabled: csrf !== null,
  });
  const [last, setLast] = useState(opened.data);
  if (opened.data && opened.data !== last) {
    if (opened.data.user.user !== last?.user.user) {
      for (const scope of [SCOPES.live, SCOPES.past]) cache.removeQueries({ queryKey: [scope] });
    }
    setLast(opened.data);
  }

  const { mutate: leave } = useMutation({
    mutationFn: () => signOut(csrf ?? ''),
    // A new page, so that nothing of the book stays in this one's memory.
    onSuccess: () => location.assign('/'),
    onError: (error) => notify(`You are still signed in. ${error.message}`, 'bad'),
  });
  const session = useMemo(() => last && { ...last, signOut: () => leave() }, [last, leave]);

  return (
    <>
      {csrf === null ? (
        <Loaded reading={state}>{(ways) => <SignIn ways={ways} hasRunOut={session !== undefined} />}</Loaded>
      ) : (
        !opened.data && <Loaded reading={opened}>{() => null}</Loaded>
      )}
      {session && (
        <div key={session.user.user} hidden={!opened.data}>
          <SessionContext value={session}>{children}</SessionContext>
        </div>
      )}
    </>
  );
}
