import type { EntryView, User } from '@fisc/client';
import { divisionOf } from '../../data/ids';
import {
  divisionAwaited,
  holds,
  holdsLevel,
  isOpenStatus,
  isPending,
  reaches,
  VERBS,
  type Verb as ListVerb,
} from '../../data/verbs';

export type Verb = ListVerb | 'save' | 'copy';

/** The verbs that take unsaved work with them. */
export const SAVING: readonly Verb[] = ['schedule', 'save', 'edit', 'run'];

/** Those open to an approver of the division that must agree to another's entry. */
const APPROVERS: readonly Verb[] = ['approve', 'unapprove', 'return', 'run'];

export const isOpen = ({ status }: EntryView): boolean => isOpenStatus(status);

/** What the entry's status and the user's roles, levels and divisions allow. A new entry has no status yet. */
export function verbsFor(user: User, entry: EntryView | undefined): Verb[] {
  if (!entry) return holds(user, 'clerk') ? [...SAVING] : [];
  const isOwn = reaches(user, divisionOf(entry.id));
  const isInvited = holds(user, 'approver') && reaches(user, entry.approvingDivision ?? '');
  if (!isOwn && !isInvited) return [];
  const isAwaited = reaches(user, divisionAwaited(entry));

  const { status, approvals, messages, authors } = entry;
  const may = (verb: ListVerb): boolean => holds(user, ...VERBS[verb].roles) && VERBS[verb].from(status);
  const hasApproved = approvals.some((approval) => approval.user === user.user);
  const isOutsider = !authors.includes(user.user);
  const awaitsOverride = messages.some(({ severity, overridden }) => severity === 'overridable' && !overridden);
  const allowed: Record<Verb, boolean> = {
    copy: holds(user, 'clerk') && status !== 'DELET',
    delete: may('delete'),
    undelete: may('undelete'),
    hold: may('hold') && status !== 'HELD',
    schedule: may('schedule'),
    save: may('edit'),
    edit: may('edit'),
    unapprove: may('unapprove') && hasApproved,
    return: may('return') && holdsLevel(user, status) && (isOwn || isAwaited),
    override: may('override') && awaitsOverride && isOutsider,
    run: may('run'),
    approve: may('approve') && holdsLevel(user, status) && isAwaited && isOutsider && !hasApproved,
  };
  return (Object.keys(allowed) as Verb[]).filter((verb) => allowed[verb] && (isOwn || APPROVERS.includes(verb)));
}

/** Where a command has left an entry. */
export function outcomeOf({ entry, status, runOn }: EntryView): string {
  if (isPending(status)) return `${entry} waits for approval at level ${status.slice(-1)}.`;
  if (status === 'SCHED') return `${entry} is scheduled for ${runOn ?? 'the next cycle'}.`;
  if (status === 'HELD') return `${entry} is held.`;
  return `${entry} is ${status === 'ACCPT' ? 'accepted' : status === 'DELET' ? 'deleted' : 'rejected'}.`;
}
