import { ConnectionError, FiscError, type DocumentView } from '@fisc/client';
import { useEffect, useId, useMemo, useRef } from 'react';
import { useCommand, type Command } from '../../data/commanding';
import { go, useMoment } from '../../data/location';
import { notify } from '../../data/notices';
import { paths } from '../../data/paths';
import { findDocument, useRead } from '../../data/reading';
import { useSession } from '../../data/session';
import { changesTo, type Difference } from './differences';
import { actionOf, idOf, type Draft } from './draft';
import { followed } from './following';
import { send, type Order } from './send';
import { openDraft } from './start';
import { keep, unsavedOf, useUnsaved } from './unsaved';
import { isOpen, outcomeOf } from './verbs';

export interface Work {
  readonly draft: Draft;
  readonly isChanged: boolean;
  /** Without a draft, it discards the changes. */
  readonly change: (draft?: Draft) => void;
  /** The document that an open M or X changes. */
  readonly document: DocumentView | undefined;
  /** What has been done to that document since the draft was begun. */
  readonly changes: readonly Difference[];
  /** Those of them that must be settled before anything is sent. */
  readonly drift: readonly Difference[];
  readonly command: Command<Order>;
}

function useLeavingNotice(user: string, address: string): void {
  useEffect(
    () => () => {
      if (unsavedOf(user).has(address)) notify('Your unsaved work is kept. Go back, or find it under New entry.');
    },
    [user, address],
  );
}

/** The work at one address: the unsaved draft if there is one, or else the one that was read. */
export function useWork(address: string, read: Draft, onSeen?: (draft: Draft) => void): Work {
  const { forms, user: me } = useSession();
  const [{ user }, unsaved, asOf] = [me, useUnsaved(), useMoment()];
  const own = asOf === undefined ? unsaved.get(address) : undefined;
  const held = own ?? read;
  const id = idOf(held);
  const enabled = actionOf(held) !== 'E' && (!held.entry || isOpen(held.entry));
  const { data } = useRead(['changed', id, useId()], (client, at) => findDocument(client, id, at), { enabled });
  const document = (enabled && data) || undefined;
  useLeavingNotice(user, address);

  const unanswered = useRef<string>(undefined);
  const command = useCommand(
    async (client, order: Order) => {
      const before = unsavedOf(user).get(address);
      const { entry, shortfall } = await send(client, { ...order, document, idempotencyKey: unanswered.current }).catch(
        (error: unknown) => {
          if (error instanceof ConnectionError || (error instanceof FiscError && error.status >= 500))
            unanswered.current = error.idempotencyKey;
          if (!(error instanceof FiscError) || error.code !== 'IDEMPOTENCY_MISMATCH') throw error;
          unanswered.current = undefined;
          throw new Error(
            'Your earlier try did make an entry. Look for it on the suspense file before you save again.',
          );
        },
      );
      const isHere = entry.entry === order.draft.entry?.entry;
      // The command is done whether or not this can be read, and the live reading catches up.
      const seen = isHere ? await openDraft(client, forms, entry).catch(() => undefined) : undefined;
      const since = unsavedOf(user).get(address);
      keep(user, address);
      // What was typed while the answer was on its way is still unsaved.
      if (since && since !== before) keep(user, paths.entry(entry.entry), { ...since, entry, naming: undefined });
      if (seen) onSeen?.(seen);
      if (shortfall) notify(shortfall, 'bad');
      else if (entry.status !== 'REJCT' || order.verb === 'return') notify(outcomeOf(entry));
      return isHere ? undefined : entry;
    },
    { isQuiet: true },
  );
  const made = command.data;
  useEffect(() => made && go(paths.entry(made.entry), { replace: !read.entry }), [made, read.entry]);

  // The document may already show the very command that is on its way.
  const isAtRest = !command.isPending && !made;
  const { original } = held;
  const changes = useMemo(() => (original && document ? changesTo(original, document) : []), [original, document]);
  const { draft, drift } = useMemo(() => followed(held, document), [held, document]);
  return {
    draft,
    changes: isAtRest ? changes : [],
    drift: isAtRest ? drift : [],
    isChanged: own !== undefined,
    change: (changed) => keep(user, address, changed),
    document,
    command,
  };
}
