import type { Books } from '../books';
import type { Day } from '../calendar';
import type { Coding } from '../coding';
import type { Document } from '../documents/document';
import type { Money } from '../money';
import type { CrossWalk, Vendor } from '../reference/records';

/** What the reader of a file may ask of the book. */
export interface FeedBook {
  readonly today: Day;
  /** `work` may be called more than once. */
  read<T>(work: (books: Books) => T): Promise<T>;
  /** What has been loaded under a duplicate key. */
  loadedUnder(key: string): Promise<{ readonly documents: number; readonly isThisFile: boolean } | undefined>;
  /** The active ones, in the order of their codes. */
  vendorsWithTin(tin: string): Promise<readonly Vendor[]>;
  /** The IDs of the live orders with this number, whatever their code and division. */
  ordersNumbered(number: string): Promise<readonly string[]>;
  /** What entries that were open before the file came will take from a line of an order. */
  awaitedOn(order: string): Promise<ReadonlyMap<number, Money>>;
  /** Stands for a text that holds a TIN. */
  pseudonym(text: string): string;
}

export interface FeedReportLine {
  readonly row: number;
  /** Such as `Claim 999-27-0000101`. */
  readonly name: string;
  readonly amount: Money | null;
  /** `repeated` is bypassed because it was loaded before. In a check, `loaded` means that it would be. */
  readonly outcome: 'loaded' | 'bypassed' | 'repeated';
  readonly entries: readonly string[];
  readonly notes: readonly string[];
}

/** What came of each claim, card charge or student's payment. */
export interface FeedReport {
  readonly feed: string;
  /** Loaded, bypassed and repeated, and then any kinds among the loaded. */
  readonly totals: readonly { readonly name: string; readonly count: number; readonly amount: Money }[];
  /** The first of `lineCount`. */
  readonly lines: readonly FeedReportLine[];
  readonly lineCount: number;
}

/** A voucher as the funding extract tells of it. */
export interface ExtractedVoucher {
  readonly document: Document;
  readonly payee: Vendor;
  /** The day that it was cancelled, if it was. */
  readonly closed: Day | null;
}

/** Where an ACXT row charges. As on an entry's line, its program supplies what it leaves out. */
export function codingOfCrossWalk(books: Books, row: CrossWalk): Partial<Coding> {
  const program = row.program === null ? undefined : books.reference('PGMT', { program: row.program });
  return {
    bfy: row.bfy ?? undefined,
    fund: row.fund ?? program?.fund ?? undefined,
    division: row.division ?? program?.division ?? undefined,
    org: row.org ?? program?.org ?? undefined,
    program: row.program ?? undefined,
    boc: row.boc ?? undefined,
  };
}
