import { addDays, type Day } from '../calendar';
import { invoiceChecks } from '../checks/invoices';
import { fault, type Message } from '../checks/messages';
import { knownPayee, redirectsOwnMoney } from '../checks/vendors';
import { SPENDING_CODING } from '../coding';
import type { DocumentHeader } from '../documents/document';
import type { Proposal } from '../documents/proposal';
import { ALWAYS, wholeAmount, type Kind } from './kind';
import { obligation } from './obligation';
import { TRAVEL_VOUCHER } from './travel';

const DAYS_TO_PAY = 30;

export function dueDateOf({ dueDate, invoiceReceived, goodsAccepted, date }: DocumentHeader): Day {
  const latest = [invoiceReceived, goodsAccepted]
    .filter((day) => day !== undefined)
    .sort()
    .pop();
  return dueDate ?? addDays(latest ?? date, DAYS_TO_PAY);
}

function* unpaid({ original }: Proposal): Iterable<Message> {
  if (original?.header.payment === undefined) return;
  const text = `${original.id} was paid by ${original.header.payment}. Void that payment, or enter a credit memo.`;
  yield fault('ALREADY_PAID', text);
}

/** A bill to be paid. One that is negative is a credit memo. */
export const voucher: Kind = {
  name: 'voucher',
  types: [
    { code: 'PV', name: 'Payment voucher', reference: 'required', approvals: ALWAYS },
    { code: 'NO', name: 'Voucher without an order', reference: 'none', approvals: ALWAYS },
    TRAVEL_VOUCHER,
  ],
  drawsOn: obligation,
  coding: () => SPENDING_CODING,
  lines: { holds: wholeAmount, account: () => ({ figure: 'expended', rule: 'accrual' }) },
  takes: {
    header: ['vendor', 'invoice', 'invoiceDate', 'invoiceReceived', 'goodsAccepted', 'dueDate', 'payee', 'byCheck'],
    line: ['category1099'],
  },
  header: ({ original }) => ({ firstPaid: original?.header.firstPaid }),
  checks: [unpaid, knownPayee, redirectsOwnMoney, ...invoiceChecks],
};
