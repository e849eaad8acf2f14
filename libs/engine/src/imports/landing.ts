import {
  batchId,
  type Books,
  changeReference,
  createEntry,
  type Fact,
  illegal,
  type Naming,
  Refusal,
  type Situation,
  type Source,
  type Status,
} from '@fisc/domain';
import { loadedUnder, type RowReader, wasImported } from '@fisc/projections';
import type { Book } from '../book';
import { requireSoundUsers } from '../operations/administration';
import { perform } from '../operations/entries';
import type { Session } from '../writer/command';
import type { Consignment, Fate, Item } from './consignment';

type Taken = Exclude<Fate, { is: 'refused' }>;

const SKIPPED: Taken = { is: 'skipped' };

/** The fate of an item, and in it those of the items that go with it. */
function together(item: Item, fateOf: (each: Item) => Taken): Taken {
  const fate = fateOf(item);
  return item.with ? { ...fate, with: item.with.map(fateOf) } : fate;
}

/** Until all of such a batch is there, a check would reject each of its entries. */
const hasTicket = (books: Books, { id, batch }: Naming): boolean =>
  !!batch && !!books.batch(batchId(id, batch))?.ticket;

/** Decides what becomes of each item of one file. */
export class Landing {
  readonly hash: string;
  /** The first row of a batch with a ticket. Later rows may rest on that batch, so they wait with it. */
  private waitsFrom = Infinity;

  constructor(
    private readonly book: Book,
    private readonly consignment: Consignment,
  ) {
    const { sha256, hasSecrets } = consignment;
    // A TIN could be guessed from the plain hash of a short file.
    if (hasSecrets) book.vault.require();
    this.hash = (hasSecrets ? book.vault.digest(`file ${sha256}`) : sha256).slice(0, 32);
  }

  /** Whether it was loaded is asked in the commit that loads it, so two sendings at once cannot both do so. */
  load(session: Session, item: Item): Fate {
    const known = this.fateIfLoaded(session.rows, item);
    if (known) return known;
    const fate = session.attempt(() => together(item, (each) => this.loadOne(session, each)));
    return fate instanceof Refusal ? { is: 'refused', refusal: fate } : fate;
  }

  /** Gives an entry that waited its follow-up, unless somebody has acted on it meanwhile. */
  followUp(session: Session, entry: string): Status | undefined {
    const { followUp: verb } = this.consignment;
    const outcome = verb && session.attempt(() => perform(session, { verb, target: { entry, version: 1 } }));
    return outcome instanceof Refusal ? undefined : outcome?.status;
  }

  /** What `load` would say of the item if it were the only one, short of the entry's own checks. */
  foresee(situation: Situation, rows: RowReader, item: Item): Fate {
    const known = this.fateIfLoaded(rows, item);
    if (known) return known;
    try {
      return together(item, (each) => {
        if (each.into === 'documents') return { is: 'created', net: createEntry(situation, each.body).data.net };
        return this.changeOf(situation, each, this.at(each)).length === 0 ? SKIPPED : { is: 'created' };
      });
    } catch (error) {
      if (error instanceof Refusal) return { is: 'refused', refusal: error };
      throw error;
    }
  }

  private fateIfLoaded(rows: RowReader, item: Item): Fate | undefined {
    if (wasImported(rows, item.into, this.at(item))) return together(item, () => SKIPPED);
    const loader = item.key === undefined ? undefined : loadedUnder(rows, item.key)?.hash;
    if (loader === undefined || loader === this.hash) return undefined;
    return item.ifRepeated ? { is: 'refused', refusal: illegal(item.ifRepeated) } : together(item, () => SKIPPED);
  }

  private loadOne(session: Session, item: Item): Taken {
    const source = this.at(item);
    if (item.into === 'documents') {
      const followUp = item.isHeld ? undefined : this.consignment.followUp;
      if (followUp && hasTicket(session.books, item.body)) this.waitsFrom = Math.min(this.waitsFrom, item.row);
      const isWaiting = followUp !== undefined && item.row >= this.waitsFrom;
      const command = { verb: 'new', form: item.body, followUp: isWaiting ? undefined : followUp, source } as const;
      const { entry, status, net } = perform(session, command);
      return { is: 'created', entry, status, net, isWaiting };
    }
    const [change] = this.changeOf(session, item, source);
    // Remembered even so: sent again after a later change, the row would undo it.
    session.record(change ?? { type: 'ReferenceRestated', data: { table: item.into, source } });
    if (change && item.into === 'USER') requireSoundUsers(session.books);
    return change ? { is: 'created', status: 'ACCPT' } : SKIPPED;
  }

  private changeOf(situation: Situation, { into, body }: Exclude<Item, { into: 'documents' }>, source: Source): Fact[] {
    return changeReference(situation, into, body, { path: into, seal: this.book.vault.seal, source });
  }

  private at({ row, part, key }: Item): Source {
    return { file: this.consignment.name, hash: this.hash, part, key, row };
  }
}
