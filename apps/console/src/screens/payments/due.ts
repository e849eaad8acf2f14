import type { TableRow } from '@fisc/client';
import { daysBetween } from '../../data/days';

type Voucher = Pick<TableRow<'PVHT'>, 'id' | 'dueDate'>;

const DAYS_A_WEEK = 7;

export const BANDS = ['Overdue', 'Due today', 'Within a week', 'Later'] as const;

export function bandOf({ dueDate }: Voucher, today: string): (typeof BANDS)[number] {
  const days = daysBetween(today, dueDate);
  if (days <= 0) return days < 0 ? 'Overdue' : 'Due today';
  return days <= DAYS_A_WEEK ? 'Within a week' : 'Later';
}

export const soonestFirst = (a: Voucher, b: Voucher): number =>
  a.dueDate.localeCompare(b.dueDate) || a.id.localeCompare(b.id);
