import {
  admitRun,
  type Claim,
  confirmBank,
  findRun,
  payClaim,
  Refusal,
  type SeenBank,
  type Skip,
  startRun,
  type Terms,
} from '@fisc/domain';
import type { Book } from '../book';
import { claimsUnder, readRun, type RunView } from '../queries/payments';
import type { Caller, Session } from '../writer/command';
import { permitted, withoutKey } from './commands';

const VENDORS_A_STEP = 100;

/** How far a run has come: the claim, and the place within it. */
interface Progress {
  readonly claim: number;
  readonly start: number;
}

/** Pays on from `from` until the commit is full. Gives how far it came, or nothing if the run has been ended. */
function payStep(
  session: Session,
  id: string,
  claims: readonly Claim[],
  from: Progress,
): (Progress & { skipped: Skip[] }) | undefined {
  const { books } = session;
  const run = findRun(books, id);
  if (run.skipped) return undefined;
  const skipped: Skip[] = [];
  let { claim: at, start } = from;
  for (const claim of claims.slice(at, at + VENDORS_A_STEP)) {
    const outcome = session.attempt(() => {
      const paid = payClaim(books, run, claim, { start, soFar: books.paymentIn(id, claim.vendor) });
      if (paid.fact) session.record(paid.fact);
      return paid;
    });
    const { next, skip } =
      outcome instanceof Refusal
        ? { next: claim.vouchers.length, skip: { vendor: claim.vendor, reason: outcome.message } }
        : outcome;
    if (skip) skipped.push(skip);
    [at, start] = next < claim.vouchers.length ? [at, next] : [at + 1, 0];
    if (start > 0 || session.isFull()) break;
  }
  return { claim: at, start, skipped };
}

async function pay(book: Book, caller: Caller, run: string, terms: Terms): Promise<void> {
  const claims = await claimsUnder(book, terms);
  const skipped: Skip[] = [];
  for (let progress: Progress = { claim: 0, start: 0 }; progress.claim < claims.length;) {
    const from = progress;
    const step = await permitted(book, caller, 'pay vouchers', (session) => payStep(session, run, claims, from));
    if (!step) return;
    skipped.push(...step.skipped);
    progress = step;
  }
  await permitted(book, caller, 'pay vouchers', (session) => {
    if (!findRun(session.books, run).skipped) session.record({ type: 'PaymentRunCompleted', data: { run, skipped } });
  });
}

/** An idempotency key stands for the run's start. A retry finds the same run, finishes it if need be, and tells of it. */
export function runPayments(book: Book, caller: Caller, terms: Terms): Promise<RunView> {
  return book.oneAtATime('payment run', async () => {
    const { run } = await book.execute({
      caller,
      admit: (situation) => admitRun(situation, terms.date),
      decide(session) {
        const started = startRun(session, terms);
        session.record(started);
        return { run: started.data.run };
      },
    });
    const { skipped } = await book.read(({ books }) => findRun(books, run));
    if (!skipped) await pay(book, withoutKey(caller), run, terms);
    return readRun(book, run);
  });
}

export function confirmBankChange(
  book: Book,
  caller: Caller,
  vendor: string,
  seen?: SeenBank,
): Promise<{ vendor: string }> {
  return permitted(book, caller, 'pay vouchers', (session) => {
    session.record(confirmBank(session, vendor, seen));
    return { vendor };
  });
}
