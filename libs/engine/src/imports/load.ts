import { type ImportOutcome, permit, Refusal, type Situation, type Status } from '@fisc/domain';
import { sha256 } from '@fisc/event-log';
import type { Book } from '../book';
import { wasAnswered, withoutKey } from '../operations/commands';
import { inSteps } from '../operations/steps';
import { LOCKED_VAULT } from '../security/vault';
import type { Caller, Session } from '../writer/command';
import { type Consignment, type Fate, isItem, type Item } from './consignment';
import { feedBookOf } from './feed-book';
import { Landing } from './landing';
import { inLots, Tally } from './tally';

/** The two receipts of a keyed import. The steps between need none, since the book remembers each row. */
const [BEGUN, ENDED] = [0, 1];

class Import {
  private readonly landing: Landing;
  private readonly tally: Tally;

  constructor(
    private readonly book: Book,
    private readonly caller: Caller,
    private readonly consignment: Consignment,
  ) {
    this.landing = new Landing(book, consignment);
    this.tally = new Tally(consignment);
  }

  /** Two sendings of one file take turns, so that the first hears of all that was created. */
  run(): Promise<ImportOutcome> {
    return this.book.oneAtATime(`import ${this.landing.hash}`, async () => {
      if (!(await this.hasEnded())) await this.load();
      if (!this.caller.idempotency) return this.tally.outcome();
      return this.keepOutcome(this.tally.outcome());
    });
  }

  /** A problem may quote a cell, and any cell may hold a TIN. So the log gets problems sealed, or not at all. */
  private async keepOutcome(outcome: ImportOutcome): Promise<ImportOutcome> {
    const { vault } = this.book;
    const bare = { ...outcome, problems: [] };
    const kept = await this.keep(ENDED, vault === LOCKED_VAULT ? bare : vault.seal(JSON.stringify(outcome)));
    if ('cipher' in kept) return JSON.parse(vault.unseal(kept)) as ImportOutcome;
    return kept === bare ? outcome : kept;
  }

  private async load(): Promise<void> {
    const { book, landing, tally, admit } = this;
    const caller = withoutKey(this.caller);
    const act = (session: Session, item: Item): Fate => landing.load(session, item);
    let isUnderWay = false;
    try {
      for await (const lot of inLots(this.consignment.read(await feedBookOf(book, caller.user, landing.hash)))) {
        if (!isUnderWay) await this.keep(BEGUN, null);
        const fates: Fate[] = [];
        for await (const step of inSteps(book, { caller, items: lot.filter(isItem), admit, act })) {
          fates.push(...step);
          isUnderWay = true;
        }
        tally.add(lot, fates);
      }
      if (!isUnderWay) await this.keep(BEGUN, null);
      await this.followUpWaiting();
    } catch (error) {
      if (!(error instanceof Refusal) || !isUnderWay) throw error;
      throw new Refusal(error.code, `${error.message} The import stopped part way: send the file again to finish it.`);
    }
  }

  private async followUpWaiting(): Promise<void> {
    const { book, landing, tally, admit } = this;
    if (tally.waiting.length === 0) return;
    const act = (session: Session, entry: string): Status | undefined => landing.followUp(session, entry);
    for await (const statuses of inSteps(book, { caller: withoutKey(this.caller), items: tally.waiting, admit, act })) {
      for (const status of statuses) tally.count(status);
    }
  }

  private readonly admit = ({ user }: Situation): void => {
    for (const permission of this.consignment.permissions) permit(user, permission);
  };

  private async hasEnded(): Promise<boolean> {
    await this.book.sync();
    return this.book.read((rows) => wasAnswered(rows, this.caller, ENDED));
  }

  /** Gives the answer that was first kept for this step under the caller's key, which stands for this file alone. */
  private async keep<Answer>(step: number, answer: Answer): Promise<Answer> {
    const { user, token, idempotency: given } = this.caller;
    if (!given) return answer;
    const idempotency = { key: given.key, fingerprint: sha256(given.fingerprint + this.landing.hash) };
    return this.book.execute({ caller: { user, token, idempotency }, step, admit: this.admit, decide: () => answer });
  }
}

/** Loads each sound document and reference row of a file that has not been loaded from it before. */
export async function importFile(book: Book, caller: Caller, consignment: Consignment): Promise<ImportOutcome> {
  return new Import(book, caller, consignment).run();
}
