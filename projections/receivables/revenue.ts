import {
  type DocumentLine,
  lineOf,
  minus,
  type Money,
  outstanding,
  plus,
  type Revision,
  type SourceCoding,
  ZERO,
} from '@fisc/domain';
import type { RowReader, Rows } from '../projection';
import type { RowOf } from '../table';
import { REVENUE } from './tables';

const NO_REVENUE = { amount: ZERO, collected: ZERO, outstanding: ZERO, writtenOff: ZERO, reimbursed: ZERO };

export function revenueOf(rows: RowReader, coding: SourceCoding): RowOf<typeof REVENUE> {
  const { bfy, fund, division, org, program, source = '' } = coding;
  const key = { bfy, fund, division, org, program, source };
  return rows.get(REVENUE, key) ?? { ...key, ...NO_REVENUE };
}

/** Counts the change in a document's lines under one figure. A refund has no source, and is not revenue. */
export function countRevenue(
  rows: Rows,
  { before, after }: Revision,
  figure: 'outstanding' | 'collected' | 'writtenOff',
): void {
  const counted = (line?: DocumentLine): Money =>
    !line ? ZERO : figure === 'outstanding' ? outstanding(line) : line.amount;
  for (const line of after.lines) {
    const change = minus(counted(line), counted(before && lineOf(before, line.line)));
    if (change === ZERO || line.coding.source === undefined) continue;
    const row = { ...revenueOf(rows, line.coding) };
    row[figure] = plus(row[figure], change);
    row.amount = plus(row.collected, row.outstanding);
    if (figure === 'collected' && line.type === 'RM') row.reimbursed = plus(row.reimbursed, change);
    rows.put(REVENUE, row);
  }
}
