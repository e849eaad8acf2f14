import type { PlainVerb, Role, Status, User } from '@fisc/client';
import { divisionOf } from './ids';

export const holds = (user: User, ...roles: Role[]): boolean => roles.some((role) => user.roles.includes(role));

export const reaches = ({ divisions }: User, division: string): boolean =>
  divisions.length === 0 || divisions.includes(division);

/** Whether the user holds the level for which an entry waits. */
export const holdsLevel = ({ approvalLevels }: User, status: Status): boolean =>
  approvalLevels.some((level) => status === `PEND${level}`);

/** Whose approver a pending entry waits for. Level 1 of a transfer is the receiving division's. */
export function divisionAwaited(entry: { id: string; status: Status; approvingDivision?: string | null }): string {
  return (entry.status === 'PEND1' ? entry.approvingDivision : undefined) ?? divisionOf(entry.id);
}

export type Verb = PlainVerb | 'schedule' | 'return';

interface VerbFacts {
  readonly roles: readonly Role[];
  readonly from: (status: Status) => boolean;
}

export const isOpenStatus = (status: Status): boolean => status !== 'ACCPT' && status !== 'DELET';
export const isPending = (status: Status): boolean => status.startsWith('PEND');

/** Enough to know what to offer. The server decides. */
export const VERBS: Readonly<Record<Verb, VerbFacts>> = {
  edit: { roles: ['clerk'], from: isOpenStatus },
  run: { roles: ['clerk', 'approver'], from: isOpenStatus },
  schedule: { roles: ['clerk'], from: isOpenStatus },
  hold: { roles: ['clerk'], from: isOpenStatus },
  approve: { roles: ['approver'], from: isPending },
  unapprove: { roles: ['approver'], from: isOpenStatus },
  return: { roles: ['approver'], from: isPending },
  override: { roles: ['controller'], from: (status) => status === 'REJCT' },
  delete: { roles: ['clerk'], from: isOpenStatus },
  undelete: { roles: ['clerk'], from: (status) => status === 'DELET' },
};
