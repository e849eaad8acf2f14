import {
  type Claim,
  claimsAmong,
  findRun,
  type Money,
  netPaid,
  type Payment,
  type Skip,
  type Terms,
} from '@fisc/domain';
import { PAID_VOUCHERS, PAYMENTS, type RowOf, VOUCHERS } from '@fisc/projections';
import type { Book } from '../book';
import { scan, scanPages } from './scan';

export interface PaymentView extends Pick<Payment, 'vendor' | 'method' | 'interest' | 'withheld'> {
  /** Null in a preview. */
  readonly payment: string | null;
  readonly amount: Money;
  readonly vouchers: readonly string[];
}

export interface RunView {
  readonly run: string | null;
  readonly payments: readonly PaymentView[];
  readonly skipped: readonly Skip[];
}

const CLAIM_COLUMNS = ['id', 'vendor', 'date', 'dueDate', 'amount', 'payee', 'byCheck'] as const;

export async function claimsUnder(book: Book, terms: Terms): Promise<Claim[]> {
  return claimsAmong(await scan(book, VOUCHERS, { status: 'open' }, CLAIM_COLUMNS), terms);
}

export function paymentView(payment: Payment, vouchers: readonly string[]): PaymentView {
  const { vendor, method, interest, withheld } = payment;
  return { payment: payment.payment, vendor, method, amount: netPaid(payment), interest, withheld, vouchers };
}

type PaidVoucherRow = RowOf<typeof PAID_VOUCHERS>;

/** A run's payments in the order of their numbers, each with its vouchers. */
export async function paymentsOf(
  book: Book,
  run: string,
): Promise<{ state: Payment; voidedAt: number | null; vouchers: PaidVoucherRow[] }[]> {
  const payments = [];
  for await (const page of scanPages(book, PAYMENTS, { run }, ['payment', 'state', 'voidedAt'])) {
    const vouchers = new Map(page.map(({ payment }): [string, PaidVoucherRow[]] => [payment, []]));
    // Their numbers lie together, but for those of another run at the same time.
    for await (const rows of scanPages(
      book,
      PAID_VOUCHERS,
      {},
      ['payment', 'id', 'invoice', 'amount', 'interest', 'withheld'],
      page[0]?.payment,
    )) {
      for (const row of rows) vouchers.get(row.payment)?.push(row);
      if ((rows.at(-1)?.payment ?? '') > (page.at(-1)?.payment ?? '')) break;
    }
    payments.push(
      ...page.map(({ payment, state, voidedAt }) => ({ state, voidedAt, vouchers: vouchers.get(payment) ?? [] })),
    );
  }
  return payments;
}

/** What a run paid. A later void does not change it. */
export async function readRun(book: Book, run: string): Promise<RunView> {
  const { skipped } = await book.read(({ books }) => findRun(books, run));
  const payments = (await paymentsOf(book, run)).map(({ state, vouchers }) =>
    paymentView(
      state,
      vouchers.map(({ id }) => id),
    ),
  );
  return { run, payments, skipped: skipped ?? [] };
}
