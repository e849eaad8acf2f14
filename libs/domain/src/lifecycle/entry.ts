import type { Day, Period } from '../calendar';
import type { Message } from '../checks/messages';
import type { Coding } from '../coding';
import type { LineType, Particulars } from '../documents/document';
import type { EntryItem } from '../items/item';
import { sumOf, ZERO, type Money } from '../money';
import type { Category1099 } from '../reference/records';

/** Enter, modify, cancel. */
export const ACTIONS = ['E', 'M', 'X'] as const;
export type Action = (typeof ACTIONS)[number];

export type Status = 'HELD' | 'REJCT' | `PEND${number}` | 'SCHED' | 'ACCPT' | 'DELET';

export interface EntryLine extends Partial<Coding> {
  readonly line: number;
  /** On an M, a signed difference. */
  readonly amount?: Money;
  readonly description?: string;
  readonly type?: LineType;
  readonly category1099?: Category1099;
  readonly ref?: string;
  readonly refLine?: number;
  /** Releases whatever is left of the referenced line. */
  readonly final?: boolean;
}

/** What a clerk keyed, with the defaults filled in. */
export interface Content extends Particulars {
  readonly action: Action;
  readonly date: Day;
  readonly period: Period;
  readonly total?: Money;
  readonly payment?: string;
  readonly lines: readonly EntryLine[];
  readonly items?: readonly EntryItem[];
}

export interface Approval {
  readonly level: number;
  readonly user: string;
  /** The position of the newest document that the entry then depended on. See `basisOf`. */
  readonly basis: number;
  /** The division for which it was given, where a kind asks for one's. */
  readonly division?: string;
}

/** A message that a controller has let pass, as it read at the time. */
export type Override = Pick<Message, 'code' | 'line' | 'level' | 'subject' | 'amount'>;

/** Where an entry stands with the checks and the people who must agree to it. */
export interface Review {
  readonly status: Status;
  readonly messages: readonly Message[];
  readonly approvals: readonly Approval[];
  readonly overrides: readonly Override[];
  /** The division whose user gives level 1, as of the last check, where the entry's kind names one. */
  readonly approvingDivision?: string | null;
  /** What its items priced its lines at. An event has it only if that differs from the net known until then. */
  readonly net?: Money;
}

/** A row on the suspense file: one attempt to enter, modify or cancel a document. */
export interface Entry extends Review {
  readonly entry: string;
  readonly id: string;
  readonly batch: string | null;
  readonly content: Content;
  readonly runOn: Day | null;
  readonly version: number;
  /** The positions of its first and last events. */
  readonly created: number;
  readonly position: number;
  /** All who created or saved it, none of whom may approve or override it. */
  readonly authors: readonly string[];
  readonly createdBy: string;
  readonly savedBy: string;
  readonly updatedBy: string;
  readonly updatedAt: string;
}

export const OPEN_STATUSES: readonly Status[] = ['HELD', 'REJCT', 'PEND1', 'PEND2', 'PEND3', 'PEND4', 'PEND5', 'SCHED'];

export const isOpen = (status: Status): boolean => status !== 'ACCPT' && status !== 'DELET';
export const isPending = (status: Status): boolean => status.startsWith('PEND');
export const pendingLevel = (status: Status): number => Number(status.slice('PEND'.length));

/** An X's lines count as zero. */
export function netOf({ action, lines }: Pick<Content, 'action' | 'lines'>): Money {
  return action === 'X' ? ZERO : sumOf(lines, (line) => line.amount ?? ZERO);
}

/** Whether its lines' amounts may be worked out from something else that it gives. */
export const pricesLines = ({ items, asset }: Content): boolean => (items ?? asset) !== undefined;

/** As of its last save or check. */
export const knownNet = (entry: Entry): Money => entry.net ?? netOf(entry.content);

/** An approver's return, which stands until the entry is saved. */
export const returnsOf = (entry: Entry): Message[] => entry.messages.filter((message) => message.code === 'RETURNED');
