import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { daysBetween } from '../data/days';
import { counted } from './labels';

/** When a voucher falls due, seen from a day. A credit memo is never late. */
export function Due({ of, on }: { of: Pick<TableRow<'PVHT'>, 'dueDate' | 'amount'>; on: string }): ReactNode {
  if (of.amount.startsWith('-')) return <span className="badge plain">Credit</span>;
  const days = daysBetween(on, of.dueDate);
  if (days < 0) return <span className="badge bad">{counted(-days, 'day')} late</span>;
  return days === 0 ? <span className="badge warn">Today</span> : `In ${counted(days, 'day')}`;
}
