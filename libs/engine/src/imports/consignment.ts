import type { FollowUp, Form, Money, Naming, Permission, ReferencePatch, ReferenceTable } from '@fisc/domain';
import type { FeedBook, FeedReport, Refusal, RowProblem, Source, Status } from '@fisc/domain';

interface Placed extends Pick<Source, 'row' | 'part' | 'key'> {
  /** It goes in with these, or not at all. */
  readonly with?: readonly Item[];
  readonly isHeld?: boolean;
  /** The problem that it is if another file has loaded its key. Without this it is skipped. */
  readonly ifRepeated?: string;
  /** The row that a field came from, if that is not the first. */
  readonly rowOf?: (field: string) => number | undefined;
}

/** A document or a reference row from a file, validated as the body of a request would be. */
export type Item =
  | (Placed & { readonly into: 'documents'; readonly body: Form & Naming })
  | (Placed & { readonly into: ReferenceTable; readonly body: ReferencePatch<ReferenceTable> });

/** What came of an item. A reference row has no `entry`, and a check gives no `status`. */
export type Fate =
  | {
      readonly is: 'created';
      readonly entry?: string;
      readonly status?: Status;
      readonly net?: Money;
      /** Its follow-up waits for the rest of its batch. */
      readonly isWaiting?: boolean;
      readonly with?: readonly Fate[];
    }
  | { readonly is: 'skipped'; readonly with?: readonly Fate[] }
  | { readonly is: 'refused'; readonly refusal: Refusal };

/** A file on its way into a book. */
export interface Consignment {
  readonly name?: string;
  /** Of its bytes. */
  readonly sha256: string;
  /** Whether its format has TINs or bank accounts. */
  readonly hasSecrets: boolean;
  readonly permissions: readonly Permission[];
  readonly followUp?: FollowUp;
  /** Called at most once. A fault of the whole file is a refusal, thrown before the first finding. */
  read(book: FeedBook): AsyncIterable<Item | RowProblem>;
  /** Told of each finding in turn, once it has been dealt with. A problem has no fate. */
  note?(finding: Item | RowProblem, fate?: Fate): void;
  /** Asked at the end. */
  report?(): FeedReport | undefined;
}

export const itemsIn = (item: Item): readonly Item[] => (item.with ? [item, ...item.with] : [item]);

export const isItem = (finding: Item | RowProblem): finding is Item => 'body' in finding;
