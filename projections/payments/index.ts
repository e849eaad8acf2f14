import {
  isUnchanged,
  netPaid,
  PAYMENT_SEQUENCE,
  plus,
  minus,
  present,
  RUN_SEQUENCE,
  voidedPayment,
  withheldFrom,
  ZERO,
  type EventOf,
  type Payment,
  type PaymentRun,
} from '@fisc/domain';
import type { Projection, Rows, Step } from '../projection';
import { SEQUENCES } from '../suspense/numbers';
import type { RowOf } from '../table';
import { PAID_VOUCHERS, PAYEES, PAYMENT_RUNS, PAYMENTS, RUN_PAYMENTS } from './tables';

const CONFIRMED = { awaitsConfirmation: false, bankChangedBy: [] };

function paymentRow(state: Payment): RowOf<typeof PAYMENTS> {
  const { payment, run, vendor, date, method, interest, withheld, status } = state;
  return {
    payment,
    run,
    vendor,
    date,
    method,
    amount: netPaid(state),
    interest,
    withheld,
    status,
    voidedBy: null,
    voidedAt: null,
    state,
  };
}

function amendRun(rows: Rows, run: string, changes: Partial<PaymentRun>): void {
  const row = present(rows.get(PAYMENT_RUNS, { run }), run);
  const state = { ...row.state, ...changes };
  rows.put(PAYMENT_RUNS, { ...row, status: state.skipped ? 'complete' : 'paying', state });
}

function started(rows: Rows, { data, user, at }: EventOf<'PaymentRunStarted'>): void {
  const state = { ...data, skipped: null, origin: null };
  rows.add(PAYMENT_RUNS, {
    ...data,
    status: 'paying',
    payments: 0,
    amount: ZERO,
    startedBy: user,
    startedAt: at,
    state,
  });
  rows.put(SEQUENCES, { prefix: RUN_SEQUENCE, last: Number(data.run.slice(RUN_SEQUENCE.length)) });
}

function paid({ rows, books }: Step, { payment: state, vouchers }: EventOf<'VouchersPaid'>['data']): void {
  const { payment, run, vendor } = state;
  const [before, after] = [rows.get(PAYMENTS, { payment }), paymentRow(state)];
  rows.put(PAYMENTS, after);
  if (!before) {
    rows.put(SEQUENCES, { prefix: PAYMENT_SEQUENCE, last: Number(payment) });
    rows.put(RUN_PAYMENTS, { run, vendor, payment });
    rows.put(PAYEES, { vendor, lastPayment: payment, ...CONFIRMED });
  }
  for (const voucher of vouchers) {
    const { id, amount, interest } = voucher;
    const invoice = books.document(id)?.header.invoice ?? null;
    rows.add(PAID_VOUCHERS, { payment, id, invoice, amount, interest, withheld: withheldFrom(voucher) });
  }
  const totals = present(rows.get(PAYMENT_RUNS, { run }), run);
  const amount = plus(totals.amount, minus(after.amount, before?.amount ?? ZERO));
  rows.put(PAYMENT_RUNS, { ...totals, payments: totals.payments + (before ? 0 : 1), amount });
}

function fetched(rows: Rows, { run, origin }: EventOf<'RunFileFetched'>['data']): void {
  if (origin) amendRun(rows, run, { origin });
}

function voidAny({ rows, event }: Step): void {
  const payment = voidedPayment(event);
  if (payment === undefined) return;
  const { state } = present(rows.get(PAYMENTS, { payment }), payment);
  rows.put(PAYMENTS, {
    ...paymentRow({ ...state, status: 'void' }),
    voidedBy: event.document ?? null,
    voidedAt: event.position,
  });
}

function vendorChanged(rows: Rows, { data, user }: EventOf<'ReferenceChanged'>): void {
  if (data.table !== 'VEND' || !data.before || isUnchanged(data.before.bank, data.after.bank)) return;
  const payee = rows.get(PAYEES, data.after);
  if (payee)
    rows.put(PAYEES, {
      ...payee,
      awaitsConfirmation: true,
      bankChangedBy: [...new Set([...payee.bankChangedBy, user])],
    });
}

export const payments: Projection = {
  version: 1,
  tables: [PAYMENT_RUNS, PAYMENTS, PAID_VOUCHERS, PAYEES, RUN_PAYMENTS],
  apply(step) {
    const { event, rows } = step;
    switch (event.type) {
      case 'PaymentRunStarted':
        started(rows, event);
        break;
      case 'VouchersPaid':
        paid(step, event.data);
        break;
      case 'PaymentRunCompleted':
        amendRun(rows, event.data.run, { skipped: event.data.skipped });
        break;
      case 'RunFileFetched':
        fetched(rows, event.data);
        break;
      case 'ReferenceChanged':
        vendorChanged(rows, event);
        break;
      case 'BankConfirmed':
        rows.put(PAYEES, { ...present(rows.get(PAYEES, event.data), 'a payee'), ...CONFIRMED });
        break;
      default:
        voidAny(step);
    }
  },
};
