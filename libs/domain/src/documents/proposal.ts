import type { Books } from '../books';
import type { Day } from '../calendar';
import type { Message } from '../checks/messages';
import type { Delivery } from '../items/deliveries';
import type { ItemChange } from '../items/item';
import type { Kind } from '../kinds/kind';
import type { Content, Entry } from '../lifecycle/entry';
import { minus, type Money } from '../money';
import type { DocumentType } from '../reference/records';
import { usageOf, type Document, type DocumentHeader, type DocumentLine } from './document';

/** A line that an entry adds or changes. */
export interface LineChange {
  /** Absent on a new line. */
  readonly before?: DocumentLine;
  readonly after: DocumentLine;
  readonly difference: Money;
}

/** What all of an entry's lines do to one line that they reference. */
export interface Draw {
  readonly source: Document;
  readonly before: DocumentLine;
  readonly after: DocumentLine;
  /** The first of the entry's lines that reference it, under whose number it is reported. */
  readonly line: number;
  readonly changes: readonly LineChange[];
}

/** What was keyed, which need not be an entry yet. */
export interface Keying {
  readonly books: Books;
  readonly content: Content;
  /** The live document that an M or X changes. Absent on an E, and where there is none. */
  readonly original: Document | undefined;
}

/** An entry, with what it is an entry of. Here `content` has the lines that its items price. */
export interface Subject extends Keying {
  readonly today: Day;
  readonly entry: Entry;
  readonly type: DocumentType;
  readonly kind: Kind;
  /** False if a faulty item keeps its lines' amounts from being known. */
  readonly isPriced: boolean;
}

/** What an entry would do to its document and to those that it references. Every check reads one of these. */
export interface Proposal extends Subject {
  /** The later of its date's and its period's fiscal year. */
  readonly year: number;
  readonly header: DocumentHeader;
  /** Leaves out a line whose amount or coding cannot be made out. */
  readonly changes: readonly LineChange[];
  /** What can be made out of those other lines. An amount that is missing stands as zero. */
  readonly sketches: readonly LineChange[];
  readonly draws: readonly Draw[];
  readonly items: readonly ItemChange[];
  readonly deliveries: readonly Delivery[];
  /** What was found wrong while the items and lines were made out. */
  readonly faults: readonly Message[];
}

export type Check = (proposal: Proposal) => Iterable<Message>;

/** For a check that judges each line by itself, and so need not wait for a faulty one to be mended. */
export const everyLine = ({ changes, sketches }: Proposal): readonly LineChange[] =>
  sketches.length === 0 ? changes : [...changes, ...sketches];

/** How far a draw raises its line's `used`. */
export const drawn = (draw: Draw): Money => minus(usageOf(draw.after).used, usageOf(draw.before).used);
