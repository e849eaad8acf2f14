import { addDays } from '../../calendar';
import { fundAvailable } from '../../checks/fund-years';
import { fault, type Message } from '../../checks/messages';
import { openItemChecks } from '../../checks/open-items';
import { someVendor } from '../../checks/vendors';
import { outstanding } from '../../documents/document';
import type { Proposal } from '../../documents/proposal';
import { ALWAYS, wholeAmount, type Kind } from '../kind';
import { revenueIsThere, settlementChecks } from './checks';
import { accountOnce, COLLECTED_LINES, typedAs } from './line-types';

const DAYS_TO_COLLECT = 30;

const ANY_TYPE = typedAs('RV', 'RM', 'RF');

/** Money that comes in must be recorded, in an expired fund too. It takes no new obligations there. */
const fundHasBegun = fundAvailable({ obligates: () => false });

/** What a payer owes the agency. It changes no budget until it is collected. */
export const bill: Kind = {
  name: 'bill',
  types: [{ code: 'B1', name: 'Bill' }],
  ...ANY_TYPE,
  isOwed: true,
  lines: { holds: outstanding, account: accountOnce('billed') },
  takes: { header: ['vendor', 'dueDate'], line: ['type'] },
  header: ({ content, original }) => ({
    dueDate: content.dueDate ?? original?.header.dueDate ?? addDays(content.date, DAYS_TO_COLLECT),
  }),
  checks: [someVendor, ...openItemChecks, fundHasBegun],
};

function* deposited({ content, header, original }: Proposal): Iterable<Message> {
  if (header.deposit?.trim() || (content.action !== 'E' && !original)) return;
  yield fault('REQUIRED', 'A receipt needs the number of its deposit.', { field: 'deposit' });
}

/** Money that has come in, against a bill or without one. A negative line gives some back. */
export const receipt: Kind = {
  name: 'receipt',
  types: [{ code: 'C1', name: 'Cash receipt', reference: 'optional' }],
  ...ANY_TYPE,
  drawsOn: bill,
  lines: COLLECTED_LINES,
  takes: { header: ['vendor', 'deposit'], line: ['type'] },
  header: ({ content, original }) => ({ deposit: content.deposit ?? original?.header.deposit }),
  checks: [deposited, ...settlementChecks('collected', 'collected'), revenueIsThere, fundHasBegun],
};

/** Whatever its type's row allows. */
function* ofBills({ changes }: Proposal): Iterable<Message> {
  for (const { line, ref } of changes.map((change) => change.after)) {
    if (ref !== undefined) continue;
    const text = `Line ${line} must name the bill that it writes off. Give ref and refLine.`;
    yield fault('REFERENCE_REQUIRED', text, { line, field: 'ref' });
  }
}

/** Gives up what will not be collected. */
export const writeoff: Kind = {
  name: 'writeoff',
  types: [{ code: 'WR', name: 'Write-off', reference: 'required', approvals: ALWAYS }],
  ...ANY_TYPE,
  drawsOn: bill,
  lines: { holds: wholeAmount, account: accountOnce('writtenOff') },
  takes: { header: ['vendor'] },
  checks: [ofBills, ...settlementChecks('writtenOff', 'written off'), fundHasBegun],
};

/** Moves collected revenue between codings. A refund is expense, which an ET moves. */
export const income: Kind = {
  name: 'income',
  types: [{ code: 'IT', name: 'Income transfer', balanced: true }],
  ...typedAs('RV', 'RM'),
  lines: COLLECTED_LINES,
  takes: { line: ['type'] },
  checks: [revenueIsThere, fundHasBegun],
};
