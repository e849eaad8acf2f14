import type { AssetRegister } from './assets/asset';
import { type Day, type Period, periodOf, yearOf } from './calendar';
import type { Coding } from './coding';
import type { Document } from './documents/document';
import type { IdentityCorrection } from './form-1099/tally';
import type { TaxYear } from './form-1099/year';
import type { BudgetRow, Level } from './funds/budget';
import type { Spent } from './funds/projects';
import { codeOf } from './ids';
import type { Warehouse } from './items/stock';
import type { Receivables } from './kinds/receivables/books';
import type { Batch } from './lifecycle/batches';
import type { Entry } from './lifecycle/entry';
import type { Timetable } from './lifecycle/timetable';
import type { Payment } from './payments/payment';
import type { PaymentRun } from './payments/runs';
import type { RecurringBooks } from './recurring/schedule';
import type {
  Category1099,
  DocumentType,
  InterestRate,
  ReferenceKey,
  ReferenceRecords,
  ReferenceTable,
  User,
} from './reference/records';
import type { Settings } from './reference/settings';
import { present } from './refusal';
import type { FiscalYears } from './year-end/year';

/** All that a decision may know of the book, as it stands after the last event. */
export interface Books extends FiscalYears, AssetRegister, Warehouse, RecurringBooks, Receivables {
  settings(): Settings;
  reference<T extends ReferenceTable>(table: T, key: ReferenceKey<T>): ReferenceRecords[T] | undefined;
  users(): readonly User[];
  documentTypes(): readonly DocumentType[];
  entry(entry: string): Entry | undefined;
  batch(batch: string): Batch | undefined;
  /** Cancelled and reversed documents too. */
  document(id: string): Document | undefined;
  budgetRow(level: Level, coding: Coding): BudgetRow | undefined;
  spentOn(project: string): Spent;
  /** The live documents that bear a vendor's invoice, given as `invoiceKey` writes it. */
  documentsInvoiced(vendor: string, invoice: string): readonly string[];
  /** The last number that `#` gave after this start of an ID, or 0. */
  lastIssued(prefix: string): number;
  /** Whether any entry, archived or not, has had this ID of the shape that `#` gives. */
  isTaken(id: string): boolean;
  isClosed(period: Period): boolean;
  hasPostings(): boolean;
  timetable(): Timetable;

  /** In the order of their days. */
  interestRates(): readonly InterestRate[];
  paymentRun(run: string): PaymentRun | undefined;
  payment(payment: string): Payment | undefined;
  paymentIn(run: string, vendor: string): Payment | undefined;
  vouchersPaidBy(payment: string): readonly string[];
  /** Who has changed a paid vendor's bank account since it was last confirmed. */
  bankChangedBy(vendor: string): readonly string[];

  taxYear(year: number): TaxYear;
  /** Whether any of the year's lines is of a category that BOXT gives no box in that year. */
  lacksBoxRules(year: number): boolean;
  isPaidIn(year: number, id: string, line: number): boolean;
  /** The category that an adjustment last gave a line. */
  recoding(document: Document, line: number): Category1099 | undefined;
  identityCorrection(year: number, vendor: string): IdentityCorrection | null;
}

/** What a decision is given. There is no other way for it to learn the time or the state of the book. */
export interface Situation {
  readonly books: Books;
  readonly user: User;
  /** An ISO instant. */
  readonly now: string;
  /** The day of `now` in the agency's time zone. */
  readonly today: Day;
}

export const periodOn = (books: Books, day: Day): Period => periodOf(day, books.settings().fiscalYearStartMonth);

export const fiscalYearOn = (books: Books, day: Day): number => yearOf(periodOn(books, day));

/** The type of an ID that the book has already taken. For one that a user has just given, see `recognise`. */
export const typeOf = (books: Books, id: string): DocumentType =>
  present(books.reference('DOCT', { code: codeOf(id) }), `the type of ${id}`);
