import { admitRun, type Claim, payClaim, type Payment, requireOpenPeriod, type Skip, type Terms } from '@fisc/domain';
import type { Book } from '../book';
import { claimsUnder, type PaymentView, paymentView, type RunView } from '../queries/payments';
import { compareValues } from '../rows/row-map';
import type { Caller } from '../writer/command';
import { withoutKey } from './commands';

async function previewClaim(book: Book, terms: Terms, claim: Claim): Promise<PaymentView | Skip | undefined> {
  const vouchers: string[] = [];
  let soFar: Payment | undefined;
  let start = 0;
  do {
    const from = { start, soFar };
    const { next, fact, skip } = await book.read(({ books }) => payClaim(books, { ...terms, run: '' }, claim, from));
    if (skip) return skip;
    for (const { id } of fact?.data.vouchers ?? []) vouchers.push(id);
    [start, soFar] = [next, fact?.data.payment ?? soFar];
    await book.runtime.sleep(0);
  } while (start < claim.vouchers.length);
  return soFar && { ...paymentView(soFar, vouchers.sort(compareValues)), payment: null };
}

/** What a run would pay now. It records nothing. */
export async function previewPayments(book: Book, caller: Caller, terms: Terms): Promise<RunView> {
  await book.execute({
    caller: withoutKey(caller),
    admit: (situation) => admitRun(situation, terms.date),
    decide: ({ books }) => requireOpenPeriod(books, terms.date),
  });
  const [payments, skipped]: [PaymentView[], Skip[]] = [[], []];
  for (const claim of await claimsUnder(book, terms)) {
    const outcome = await previewClaim(book, terms, claim);
    if (outcome && 'reason' in outcome) skipped.push(outcome);
    else if (outcome) payments.push(outcome);
  }
  return { run: null, payments, skipped };
}
