import type { DepreciationCharge } from './assets/depreciation';
import type { Day, Period } from './calendar';
import type { Message } from './checks/messages';
import type { Impact, Posting } from './documents/posting';
import type { FilingFormat } from './form-1099/filing';
import type { IdentityCorrection } from './form-1099/tally';
import type { Source } from './imports/source';
import type { Ticket } from './lifecycle/batches';
import type { CycleCounts } from './lifecycle/cycle';
import type { Content, Review } from './lifecycle/entry';
import type { Money } from './money';
import type { AchOrigin, RunFile } from './payments/bank-file';
import type { Terms } from './payments/claims';
import type { PaidVoucher, Payment } from './payments/payment';
import type { Skip } from './payments/runs';
import type { Recurrence } from './recurring/schedule';
import type { Bank, Category1099, Form1099, ReferenceChange, ReferenceTable } from './reference/records';
import type { Settings } from './reference/settings';

/** The version of the events' shapes. `BookOpened` records it, and a book of a later format is not opened. */
export const FORMAT = 1;

type Nothing = Record<string, never>;

/** The `data` of each event on an entry. */
export interface EntryEventData {
  /** NEW, `copy`, an import or the cycle made an entry. `sequence` is the start of an ID that ended in `#`. */
  EntryCreated: {
    batch: string | null;
    content: Content;
    net?: Money;
    sequence?: string;
    copiedFrom?: string;
    recurrence?: Recurrence & { author: string };
    source?: Source;
  };
  /** Its content was replaced, which drops its approvals, overrides, messages and `runOn`. `net` is what its items come to. */
  EntrySaved: { content: Content; net?: Money };
  /** It was checked by `edit`, or by a `run` that did not post. */
  EntryEdited: Review;
  /** It waits, unchecked, for the cycle. */
  EntryScheduled: { runOn: Day | null };
  /** It was taken out of the cycle's way. Its approvals stay. */
  EntryHeld: Nothing;
  /** One level approved a document of this `size`, and the entry was checked. */
  EntryApproved: Review & { level: number; size: Money };
  /** The approval of `level` was taken back, along with those above it. */
  EntryUnapproved: Review & { level: number };
  /** An approver sent it back. It stays rejected until it is saved. */
  EntryReturned: Review & { level: number; reason: string };
  /** A controller let the `granted` messages pass, and the entry was checked. */
  EntryOverridden: Review & { granted: readonly Message[] };
  /** It was marked as deleted, and can be restored until it is archived. */
  EntryDeleted: Nothing;
  /** It was restored, without its approvals and overrides. */
  EntryUndeleted: Nothing;
  /** The cycle took it off the suspense file. */
  EntryArchived: Nothing;
  /** An E was posted: the document exists. */
  DocumentAccepted: Review & Posting;
  /** An M was posted. `lines` holds those that it changed, as they now stand. */
  DocumentModified: Review & Posting;
  /** An X was posted: every line is zero. */
  DocumentCancelled: Review & Posting;
}

/** The `data` of each event on a document that no entry brought about. */
export interface DocumentEventData {
  /** The cycle reversed an estimate: every line is zero. */
  DocumentReversed: Posting;
  /** A year's close released what a requisition held of funds that expired. `lines` holds those that lapsed. */
  CommitmentReleased: Posting;
  /** The cycle made no entry for this month of a recurring voucher, and never will: its ID was taken. */
  RecurrenceSkipped: Recurrence;
}

/** The `data` of each event on the book as a whole. */
export interface BookEventData {
  /** The first event. `keyId` tells the right encryption key from a wrong one, and reveals nothing of it. */
  BookOpened: { format: number; keyId: string; settings: Settings };
  /** A row of a reference table was added (`before` is null) or changed. */
  ReferenceChanged: ReferenceChange & { source?: Source };
  /** An imported row said what the table already held. */
  ReferenceRestated: { table: ReferenceTable; source: Source };
  /** The settings were changed. */
  SettingsChanged: { before: Settings; after: Settings };
  /** A user was given a token, of which only the SHA-256 is kept. */
  TokenIssued: { holder: string; hash: string };
  /** All of a user's tokens were withdrawn, which also signs them out. */
  TokensRevoked: { holder: string };
  /** The user signed in to the console. `hash` is that of their cookie, which is a token until it `expires`. */
  SignedIn: { hash: string; expires: string; by: 'token' | 'oidc' };
  /** They signed out, and that cookie is worth nothing. */
  SignedOut: { hash: string };
  /** A batch was given its control count and total. */
  BatchTicketed: Ticket & { batch: string };
  /** A period's close depreciated these assets. It takes one such event for every few hundred. */
  AssetsDepreciated: Impact & { assets: readonly DepreciationCharge[] };
  /** A period stopped taking postings. */
  PeriodClosed: { period: Period };
  /** A closed period takes postings again. */
  PeriodReopened: { period: Period };
  /** A year's close began: no period through that year takes an entry again. `periods` were open until now. */
  YearCloseStarted: { fy: number; periods: readonly Period[] };
  /** One fund's closing entries were posted, in P14. */
  FundClosed: Impact & { fy: number; bfy: number; fund: string };
  /** What the close took back from a fund that stays available was apportioned and allotted again, in the next year. */
  FundCarriedForward: Impact & { fy: number; bfy: number; fund: string };
  /** A year's close was finished. */
  YearClosed: { fy: number };
  /** A server took on the timed cycle that fell `due` at this local time. */
  CycleStarted: { due: string };
  /** A cycle ran to its end. A timed one has `due`. */
  CycleCompleted: CycleCounts & { date: Day; due?: string };
  /** A request with an idempotency key changed nothing. This event only carries its receipt. */
  RequestAnswered: Nothing;
}

/** The `data` of each event of paying. */
export interface PaymentEventData {
  /** A run began, to pay on `date` what falls due by `through`. */
  PaymentRunStarted: Terms & { run: string };
  /** These vouchers were paid. `payment` is as it now stands: one of hundreds of vouchers takes several such events. */
  VouchersPaid: Impact & { payment: Payment; vouchers: readonly PaidVoucher[] };
  /** A run will pay no more. */
  PaymentRunCompleted: { run: string; skipped: readonly Skip[] };
  /** One of a run's files was fetched. The ACH file has whole account numbers, and an `origin`. */
  RunFileFetched: { run: string; file: RunFile; origin: AchOrigin | null };
  /** A controller confirmed a vendor's changed bank account. */
  BankConfirmed: { vendor: string; bank: Bank | null };
}

/** The `data` of each event on a tax year's 1099s. */
export interface TaxEventData {
  /** An adjustment gave a paid line another category. */
  PaidLineRecoded: { year: number; id: string; line: number; category: Category1099; reason: string };
  /** An adjustment added an amount that was paid outside Fisc. */
  OutsidePaymentAdded: { year: number; vendor: string; amount: Money; category: Category1099; reason: string };
  /** An adjustment corrected a vendor's name, address or TIN for the year. `correction` has all that now stands. */
  RecipientCorrected: { year: number; vendor: string; correction: IdentityCorrection; reason: string };
  /** The year's forms stand still. */
  TaxYearFrozen: { year: number };
  /** They move again, unfiled. */
  TaxYearReopened: { year: number; reason: string };
  /** They were filed as they stood, and move again. */
  TaxYearFiled: { year: number };
  /** A filing, which has whole TINs, was fetched. */
  FilingFetched: { year: number; form: Form1099; format: FilingFormat };
}

type Each<Data, Subject> = { [Type in keyof Data]: { type: Type; data: Data[Type] } & Subject }[keyof Data];

export type EntryFact = Each<EntryEventData, { document: string; entry: string }>;

/** What a decision says has happened. The log makes an event of it by adding when, where and by whom. */
export type Fact =
  | EntryFact
  | Each<DocumentEventData, { document: string; entry?: undefined }>
  | Each<BookEventData & PaymentEventData & TaxEventData, { document?: undefined; entry?: undefined }>;

/** The answer to a request with an idempotency key. It rides on the request's last event, so both are kept or neither. */
export interface Receipt {
  readonly key: string;
  /** Counts the commits of a request that takes several. */
  readonly step: number;
  readonly fingerprint: string;
  readonly answer: unknown;
}

export interface Stamp {
  position: number;
  at: string;
  user: string;
  receipt?: Receipt;
}

export type BookEvent = Fact & Stamp;
export type EventType = Fact['type'];
export type EventOf<Type extends EventType> = Extract<Fact, { type: Type }> & Stamp;
export type EntryEvent = EntryFact & Stamp;
export type PostingEvent = EventOf<
  'DocumentAccepted' | 'DocumentModified' | 'DocumentCancelled' | 'DocumentReversed' | 'CommitmentReleased'
>;

export const isEntryEvent = (event: BookEvent): event is EntryEvent => event.entry !== undefined;
export const isPostingEvent = (event: BookEvent): event is PostingEvent => 'header' in event.data;

/** What an event does to the budget and the ledger, and the document or payment under whose ID it does so. */
export function impactOf(event: BookEvent): { id: string; impact: Impact } | undefined {
  if (event.type === 'VouchersPaid') return { id: event.data.payment.payment, impact: event.data };
  if (event.type === 'AssetsDepreciated') return { id: 'DEPRECIATION', impact: event.data };
  if (event.type === 'FundClosed' || event.type === 'FundCarriedForward')
    return { id: `CLOSE-${event.data.fy}`, impact: event.data };
  return isPostingEvent(event) ? { id: event.document, impact: event.data } : undefined;
}

/** The payment that an event voids, if it voids one. */
export function voidedPayment(event: BookEvent): string | undefined {
  return event.type === 'DocumentAccepted' && event.data.header.kind === 'void' ? event.data.header.payment : undefined;
}
