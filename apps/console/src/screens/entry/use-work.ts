import { ConnectionError, FiscError, type DocumentView } from '@fisc/client';
import { useEffect, useId, useMemo, useRef } from 'react';
import { useCommand, type Command } from '../../data/commanding';
import { go, useMoment } from '../../data/location';
import { notify } from '../../data/notices';
import { paths } from '../../data/paths';
import { findDocument, useRead } from '../../data/reading';
import { useSession } from '../../data/session';
import { actionOf, idOf, rowsOf, withRows, type Draft } from './draft';
import { LINES } from './layout';
import { basisOf, driftOf, isSameBasis, remeasured, type Drift, type Keeping } from './modification';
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
  readonly drift: readonly Drift[];
  readonly command: Command<Order>;
}

export function measuredFrom(draft: Draft, document: DocumentView, keeping: Keeping): Draft {
  if (!draft.basis) return draft;
  const basis = basisOf(document);
  return { ...withRows(draft, LINES, remeasured(rowsOf(draft, LINES), draft.basis, basis, keeping)), basis };
}

/** Changes to lines that a modification leaves alone are simply taken in. Any other is for the user to settle. */
function followed(draft: Draft, document: DocumentView | undefined): Pick<Work, 'draft' | 'drift'> {
  if (!draft.basis || !document || isSameBasis(draft.basis, basisOf(document))) return { draft, drift: [] };
  const drift = driftOf(rowsOf(draft, LINES), draft.basis, basisOf(document));
  return { draft: drift.length > 0 ? draft : measuredFrom(draft, document, 'amounts'), drift };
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
      const { entry, shortfall } = await send(client, { ...order, idempotencyKey: unanswered.current }).catch(
        (error: unknown) => {
          if (error instanceof ConnectionError) unanswered.current = error.idempotencyKey;
          if (error instanceof FiscError && error.status >= 500) unanswered.current = error.idempotencyKey;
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

  const settled = command.isPending || made ? undefined : document;
  const { draft, drift } = useMemo(() => followed(held, document), [held, document]);
  return {
    draft,
    drift: settled ? drift : [],
    isChanged: own !== undefined,
    change: (changed) => keep(user, address, changed),
    document,
    command,
  };
}
