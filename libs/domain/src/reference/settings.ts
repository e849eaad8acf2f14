import { permit } from '../access';
import type { Situation } from '../books';
import type { Fact } from '../events';
import { money, type Money } from '../money';
import { illegal } from '../refusal';
import { applyPatch, isUnchanged, type Patch, type Seal } from './patch';
import type { Address, Sealed } from './records';

export interface Payer {
  readonly name?: string;
  readonly tin?: Sealed;
  readonly address?: Address;
  readonly phone?: string;
  readonly email?: string;
  /** The transmitter control code that the IRS gave the agency. */
  readonly tcc?: string;
}

/** What a procurement card file leaves unsaid. */
export interface CardSettings {
  readonly format?: 'short' | 'extended';
  readonly total?: 'net' | 'hash';
  /** A FAMIS code in ACXT, whose row also gives an object class. */
  readonly clearing?: string;
  readonly bankVendor?: string;
  readonly comptrollerVendor?: string;
  /** The vendor of a state voucher. By default, the bank. */
  readonly statePayee?: string;
}

export interface Settings {
  readonly fiscalYearStartMonth: number;
  readonly timeZone: string;
  readonly retentionDays: number;
  readonly cycleTime: string | null;
  readonly tolerancePercent: string;
  readonly toleranceAmount: Money;
  readonly interestBoc: string;
  readonly capitalThreshold: Money;
  readonly payer: Payer;
  readonly ach: { readonly routing?: string; readonly companyId?: Sealed };
  readonly procard?: CardSettings;
}

export const DEFAULT_SETTINGS: Settings = {
  fiscalYearStartMonth: 10,
  timeZone: 'UTC',
  retentionDays: 5,
  cycleTime: '02:00',
  tolerancePercent: '10',
  toleranceAmount: money('100.00'),
  interestBoc: '4310',
  capitalThreshold: money('5000.00'),
  payer: {},
  ach: {},
};

export function changeSettings({ books, user }: Situation, patch: Patch<Settings>, seal: Seal): Fact[] {
  permit(user, 'administer the book');
  const before = books.settings();
  const after = applyPatch(before, patch, seal);
  if (after.fiscalYearStartMonth !== before.fiscalYearStartMonth && books.hasPostings()) {
    throw illegal('fiscalYearStartMonth cannot change, because documents are posted to periods that it defines.');
  }
  return isUnchanged(before, after) ? [] : [{ type: 'SettingsChanged', data: { before, after } }];
}

/** Gives the settings named, or refuses, naming those that are missing. */
export function requireSettings<T extends Record<string, unknown>>(
  settings: T,
  purpose: string,
): { [K in keyof T]: NonNullable<T[K]> } {
  const missing = Object.keys(settings).filter((name) => (settings[name] ?? '') === '');
  if (missing.length > 0) throw illegal(`${purpose} needs the settings ${missing.join(', ')}. An admin can give them.`);
  return settings as { [K in keyof T]: NonNullable<T[K]> };
}
