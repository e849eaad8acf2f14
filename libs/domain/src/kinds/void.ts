import { fiscalYearOn } from '../books';
import { yearOf } from '../calendar';
import { outsideDivision } from '../checks/divisions';
import { fault, type Message } from '../checks/messages';
import { postsNoAmounts } from '../checks/no-lines';
import { divisionsOf } from '../documents/document';
import type { Proposal } from '../documents/proposal';
import { movementsUndoing } from '../payments/payment';
import { present } from '../refusal';
import { ALWAYS, type Kind } from './kind';

function* standingPayment({ books, content, original }: Proposal): Iterable<Message> {
  if (original)
    yield fault('ALREADY_PAID', `${original.id} is a void, which is final. Pay its vouchers again in a run.`);
  if (content.action !== 'E') return;
  const field = 'payment';
  if (content.payment === undefined) {
    yield fault('REQUIRED', 'A void needs the payment that it undoes.', { field });
    return;
  }
  const payment = books.payment(content.payment);
  if (payment?.status !== 'paid') {
    yield fault('REFERENCE_INVALID', `No payment ${content.payment} stands paid. Check the number in CHKH.`, { field });
  } else if (content.date < payment.date) {
    const text = `The date ${content.date} is before the payment's own, ${payment.date}. Give that day or a later one.`;
    yield fault('BEFORE_ORIGINAL', text, { field: 'date' });
  }
}

/** Its vouchers will be paid a second time, so it takes someone who may spend their money. */
function ownVouchers(proposal: Proposal): Message[] {
  const { books, content } = proposal;
  const { action, payment } = content;
  if (action !== 'E' || payment === undefined || books.payment(payment)?.status !== 'paid') return [];
  const divisions = books.vouchersPaidBy(payment).flatMap((id) => divisionsOf(present(books.document(id), id)));
  return outsideDivision(proposal, divisions, `Payment ${payment} is charged`, { field: 'payment' });
}

/** Undoes a payment: its vouchers are unpaid again, and its interest and withholding are gone. */
export const paymentVoid: Kind = {
  name: 'void',
  types: [{ code: 'CX', name: 'Payment void', approvals: ALWAYS }],
  coding: () => [],
  takes: { header: ['payment'] },
  header: ({ content }) => ({ payment: content.payment }),
  movements({ books, header }) {
    const payment = present(books.payment(header.payment ?? ''), 'the payment of a sound void');
    const paidIn = fiscalYearOn(books, payment.date);
    return movementsUndoing(payment, { isLaterYear: yearOf(header.period) > paidIn });
  },
  checks: [standingPayment, ownVouchers, postsNoAmounts],
};
