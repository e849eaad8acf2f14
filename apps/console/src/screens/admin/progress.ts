import type { Role, TableRow } from '@fisc/client';
import { fundInWords } from '../../data/levels';
import { lastValues, tokensHeld } from './changes';

type User = Pick<TableRow<'USER'>, 'user' | 'active' | 'roles' | 'approvalLevels' | 'subject'>;
type Changes = Parameters<typeof tokensHeld>[0];

export type StepName =
  | 'settings'
  | 'division'
  | 'fund'
  | 'program'
  | 'objectClass'
  | 'vendor'
  | 'clerk'
  | 'approver'
  | 'enter'
  | 'approve'
  | 'run';

export interface Staff {
  readonly user: string;
  readonly canSignIn: boolean;
}

/** What the set-up needs to know of the book. */
export interface BookState {
  readonly settingChanges: Changes;
  readonly tokenChanges: Changes;
  readonly users: readonly User[];
  /** The first active row of each table, if there is one. */
  readonly division?: TableRow<'DVSN'>;
  readonly fund?: TableRow<'FUND'>;
  readonly program?: TableRow<'PGMT'>;
  readonly objectClass?: TableRow<'BOCT'>;
  readonly vendor?: TableRow<'VEND'>;
  /** The appropriation that has come furthest on the suspense file. */
  readonly entry?: Pick<TableRow<'SUSF'>, 'entry' | 'status'>;
  readonly hasPostings: boolean;
}

/** A clerk and an approver, who must be two people: nobody approves what they entered. */
export function staffOf({ users, tokenChanges }: BookState): { clerk?: Staff; approver?: Staff } {
  const tokens = tokensHeld(tokenChanges);
  const holding = (role: Role): Staff[] =>
    users
      .filter(
        ({ active, roles, approvalLevels }) =>
          active && roles.includes(role) && (role === 'clerk' || approvalLevels.includes(1)),
      )
      .map(({ user, subject }) => ({ user, canSignIn: Boolean(tokens.get(user)) || subject !== null }))
      .sort((a, b) => Number(b.canSignIn) - Number(a.canSignIn));
  const [clerks, approvers] = [holding('clerk'), holding('approver')];
  const otherThan = (clerk?: Staff): Staff | undefined => approvers.find(({ user }) => user !== clerk?.user);
  const clerk = clerks.find(otherThan) ?? clerks[0];
  return { clerk, approver: otherThan(clerk) };
}

export const stageOf = (status = ''): number => (status === 'SCHED' ? 2 : status.startsWith('PEND') ? 1 : 0);

/** What shows that each step is done, in a few words. One that is not done has none. */
export function progressOf(book: BookState): Record<StepName, string | undefined> {
  const { clerk, approver } = staffOf(book);
  const stage = book.hasPostings ? 3 : stageOf(book.entry?.status);
  const reached = (needed: number, words: string): string | undefined => (stage >= needed ? words : undefined);
  return {
    settings: lastValues(book.settingChanges).get('payer.name') ?? undefined,
    division: book.division?.division,
    fund: book.fund && fundInWords(book.fund),
    program: book.program?.program,
    objectClass: book.objectClass?.boc,
    vendor: book.vendor?.vendor,
    clerk: clerk?.canSignIn ? clerk.user : undefined,
    approver: approver?.canSignIn ? approver.user : undefined,
    enter: reached(1, book.entry?.entry ?? 'Entered'),
    approve: reached(2, 'Approved'),
    run: reached(3, 'Posted'),
  };
}
