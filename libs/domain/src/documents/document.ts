import type { AssetParticulars } from '../assets/asset';
import type { Day, Period } from '../calendar';
import type { Coding } from '../coding';
import type { Item } from '../items/item';
import type { KindName } from '../kinds';
import { isNegative, minus, sumOf, ZERO, type Money } from '../money';
import type { Category1099 } from '../reference/records';
import type { FieldValues } from './declared-fields';

export const LINE_TYPE_MEANINGS = {
  UN: 'undelivered',
  DE: 'delivered',
  RV: 'revenue',
  RM: 'a reimbursement',
  RF: 'a refund',
};
export type LineType = keyof typeof LINE_TYPE_MEANINGS;
export const LINE_TYPES = Object.keys(LINE_TYPE_MEANINGS) as readonly LineType[];

/** What the live lines that reference a commitment, obligation or bill line add up to. */
export interface Usage {
  readonly used: Money;
  readonly references: number;
  /** The document of each of those lines that is final. */
  readonly closedBy: readonly string[];
  /** On a commitment: its fund expired with a year that is closed, so it holds nothing ever again. */
  readonly lapsed?: boolean;
}

export interface DocumentLine {
  readonly line: number;
  readonly coding: Coding;
  readonly amount: Money;
  readonly description?: string;
  readonly type?: LineType;
  readonly category1099?: Category1099;
  readonly ref?: string;
  readonly refLine?: number;
  readonly final?: boolean;
  readonly usage?: Usage;
  /** The fiscal year in which an M added it, if that is not its document's. */
  readonly addedIn?: number;
}

/** The header fields that an M replaces when it gives them. */
export interface Particulars {
  readonly vendor?: string;
  readonly description?: string;
  readonly invoice?: string;
  readonly invoiceDate?: Day;
  readonly invoiceReceived?: Day;
  readonly goodsAccepted?: Day;
  readonly dueDate?: Day;
  /** Who is paid a voucher whose vendor has assigned it. The 1099 stays the vendor's. */
  readonly payee?: string;
  readonly byCheck?: boolean;
  readonly reversalPeriod?: Period;
  /** The number of the deposit that took a receipt to the bank. */
  readonly deposit?: string;
  /** On an order: it is billed for no more than has been received. */
  readonly receiverRequired?: boolean;
  readonly asset?: AssetParticulars;
  /** Those that its type declares. An M replaces them one by one. */
  readonly fields?: FieldValues;
}

export interface DocumentHeader extends Particulars {
  readonly kind: KindName;
  readonly state: 'live' | 'cancelled' | 'reversed';
  /** The date and period of its E. */
  readonly date: Day;
  readonly period: Period;
  /** The payment that a void undoes, or by which a voucher stands paid. */
  readonly payment?: string;
  /** The day of a voucher's first payment, even if that was voided. */
  readonly firstPaid?: Day;
  /** The setting as it stood when an acquisition or betterment was accepted. */
  readonly capitalThreshold?: Money;
}

/** What a document's accepted entries add up to. */
export interface Document {
  readonly id: string;
  /** The position of its E, which tells it from an earlier document that was cancelled under the same ID. */
  readonly entered: number;
  readonly header: DocumentHeader;
  /** In the order of their numbers. */
  readonly lines: readonly DocumentLine[];
  /** Likewise. Most documents have none. */
  readonly items?: readonly Item[];
}

const UNUSED: Usage = { used: ZERO, references: 0, closedBy: [] };

export const usageOf = (line: DocumentLine): Usage => line.usage ?? UNUSED;

/** A final reference releases whatever is left, so the order of events never matters. */
export function outstanding(line: DocumentLine): Money {
  const { used, closedBy, lapsed } = usageOf(line);
  const left = minus(line.amount, used);
  return closedBy.length > 0 || lapsed || isNegative(left) ? ZERO : left;
}

export const isLive = (document: Document | undefined): document is Document => document?.header.state === 'live';

export const amountOf = (document: Document): Money => sumOf(document.lines, (line) => line.amount);

export const divisionsOf = (document: Document): string[] => document.lines.map(({ coding }) => coding.division);

/** Who is paid: the vendor, unless it has assigned the voucher. */
export const payeeOf = ({ payee, vendor }: Particulars): string | undefined => payee ?? vendor;

export function lineOf({ lines }: Document, number: number): DocumentLine | undefined {
  const usual = lines[number - 1];
  return usual?.line === number ? usual : lines.find((line) => line.line === number);
}

/** Lines with some replaced or added. Those left alone stay the same objects, which is how a projection knows them. */
export function withLines(lines: readonly DocumentLine[], changed: readonly DocumentLine[]): readonly DocumentLine[] {
  if (lines.length === 0 && changed.every(({ line }, at) => line === at + 1)) return changed;
  const numbers = new Set(changed.map((line) => line.line));
  return [...lines.filter((line) => !numbers.has(line.line)), ...changed].sort((a, b) => a.line - b.line);
}
