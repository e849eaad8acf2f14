import {
  amountOf,
  type Document,
  type DocumentLine,
  exceeds,
  isLive,
  isPostingEvent,
  minus,
  present,
  type Receivables,
  ZERO,
} from '@fisc/domain';
import { mirrorHeader, mirrorLines } from '../documents/mirror';
import type { Projection, RowReader } from '../projection';
import type { RowOf } from '../table';
import { followBill, typedLine } from './bills';
import { countRevenue, revenueOf } from './revenue';
import { REVENUE } from './tables';
import * as tables from './tables';

const { BILL_LINES, CASH_RECEIPTS, COLLECTION_LINES } = tables;

function receiptRow(receipt: Document): RowOf<typeof CASH_RECEIPTS> {
  const { id, header } = receipt;
  return {
    id,
    vendor: header.vendor ?? null,
    deposit: present(header.deposit, `the deposit of ${id}`),
    amount: amountOf(receipt),
    status: isLive(receipt) ? 'deposited' : 'cancelled',
    date: header.date,
    description: header.description ?? null,
  };
}

function collectionRow(id: string, line: DocumentLine): RowOf<typeof COLLECTION_LINES> {
  return { ...typedLine(id, line), ref: line.ref ?? null, refLine: line.refLine ?? null, amount: line.amount };
}

export const receivables: Projection = {
  version: 1,
  tables: Object.values(tables),
  apply({ event, rows, revisions }) {
    if (!isPostingEvent(event)) return;
    for (const revision of revisions) {
      const { kind } = revision.after.header;
      if (kind === 'bill') {
        followBill(rows, event, revision);
        countRevenue(rows, revision, 'outstanding');
      } else if (kind === 'receipt' || kind === 'income') {
        if (kind === 'receipt') mirrorHeader(rows, CASH_RECEIPTS, revision, receiptRow);
        mirrorLines(rows, COLLECTION_LINES, revision, collectionRow);
        countRevenue(rows, revision, 'collected');
      } else if (kind === 'writeoff') {
        countRevenue(rows, revision, 'writtenOff');
      }
    }
  },
};

export function receivablesOver(rows: RowReader): Receivables {
  return {
    settled: (id, line) => rows.get(BILL_LINES, { id, line }) ?? { collected: ZERO, writtenOff: ZERO },
    plainRevenue(coding) {
      const { collected, reimbursed } = revenueOf(rows, coding);
      return minus(collected, reimbursed);
    },
    overdrawnSources: () =>
      rows.list(REVENUE, {}).filter(({ collected, reimbursed }) => exceeds(reimbursed, collected)),
  };
}
