import { invoiceChecks } from '../checks/invoices';
import { SPENDING_CODING } from '../coding';
import { wholeAmount, type Kind } from './kind';
import { obligation } from './obligation';

/** A bill that was paid outside Fisc. */
export const disbursement: Kind = {
  name: 'disbursement',
  types: [
    { code: 'DD', name: 'Direct disbursement', reference: 'optional' },
    { code: 'ND', name: 'No-check disbursement', reference: 'optional' },
    { code: 'D2', name: 'Disbursement without an order', reference: 'none' },
  ],
  drawsOn: obligation,
  coding: () => SPENDING_CODING,
  lines: { holds: wholeAmount, account: () => ({ figure: 'expended', rule: 'outlay' }) },
  takes: { header: ['vendor', 'invoice', 'invoiceDate'], line: ['category1099'] },
  checks: invoiceChecks,
};
