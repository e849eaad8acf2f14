import { permit } from '../access';
import type { Books, Situation } from '../books';
import type { Day } from '../calendar';
import type { Fact } from '../events';
import type { Money } from '../money';
import type { Address, Bank, Sealed, Vendor } from '../reference/records';
import { requireSettings } from '../reference/settings';
import { findRun } from './runs';

export type RunFile = 'ach' | 'positive-pay' | 'remittance';

/** Who sends an ACH file, and when it was made. */
export interface AchOrigin<Secret = Sealed> {
  readonly routing: string;
  readonly companyId: Secret;
  readonly companyName: string;
  /** A local time, as `2026-03-12 14:05`. */
  readonly createdAt: string;
  /** The position at which it was first fetched. A payment that was void by then is not in it. */
  readonly position: number;
}

/** A payment as a file needs it. */
export interface Remittance {
  readonly payment: string;
  readonly vendor: string;
  readonly name: string;
  readonly address: Address | null;
  readonly ownership: Vendor['ownership'];
  readonly method: 'ach' | 'check';
  readonly isVoid: boolean;
  /** `account` is whole in the ACH file's remittances, and only its last four digits in any other's. */
  readonly bank: (Omit<Bank, 'account'> & { readonly account: string }) | null;
  /** The money sent, which withholding can make zero. */
  readonly amount: Money;
  readonly interest: Money;
  readonly withheld: Money;
  readonly vouchers: readonly {
    readonly id: string;
    readonly invoice: string | null;
    readonly amount: Money;
    readonly interest: Money;
    readonly withheld: Money;
  }[];
}

/** All that a run's files are made from. */
export interface RunRecord {
  readonly run: string;
  readonly date: Day;
  readonly payer: { readonly name?: string; readonly address?: Address; readonly phone?: string };
  /** Only for the ACH file. */
  readonly origin: AchOrigin<string> | null;
  /** In the order of their numbers. */
  readonly remittances: readonly Remittance[];
}

export function achOriginOf(books: Books, made: Pick<AchOrigin, 'createdAt' | 'position'>): AchOrigin {
  const { ach, payer } = books.settings();
  const given = requireSettings(
    { 'ach.routing': ach.routing, 'ach.companyId': ach.companyId, 'payer.name': payer.name },
    'The ACH file',
  );
  return {
    routing: given['ach.routing'],
    companyId: given['ach.companyId'],
    companyName: given['payer.name'],
    ...made,
  };
}

/** A file that has gone to the bank must stay true, so fetching one ends a run that was interrupted. */
export function fetchRunFile({ books, user }: Situation, id: string, file: RunFile, origin: AchOrigin | null): Fact[] {
  permit(user, 'pay vouchers');
  const { run, skipped } = findRun(books, id);
  const fetched: Fact = { type: 'RunFileFetched', data: { run, file, origin } };
  return skipped ? [fetched] : [{ type: 'PaymentRunCompleted', data: { run, skipped: [] } }, fetched];
}
