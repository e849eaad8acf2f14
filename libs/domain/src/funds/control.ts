import { fault, type Message } from '../checks/messages';
import { spellCoding } from '../coding';
import type { Proposal } from '../documents/proposal';
import { exceeds, isNegative, isPositive, min, minus, type Money, negate, spell, ZERO } from '../money';
import type { Fund } from '../reference/records';
import { present } from '../refusal';
import { type Control, LEVEL_FACTS, lowering, spending } from './budget';
import type { RowChange } from './effects';
import { hasExpired } from './expiry';

const SEVERITIES = { full: 'error', override: 'overridable', warn: 'warning' } as const;

const rowName = ({ level, coding }: RowChange): string =>
  `${LEVEL_FACTS[level].title} ${spellCoding(coding, LEVEL_FACTS[level].key)}`;

/** How far below zero a change leaves a figure that it lowers, if it does. */
function shortfall({ before, by }: RowChange, figure: Parameters<typeof lowering>[1]): Money | undefined {
  const needed = lowering(by, figure);
  return isPositive(needed) && exceeds(needed, before[figure]) ? minus(needed, before[figure]) : undefined;
}

function upwardAdjustment(row: RowChange, fund: Fund, year: number): Message | undefined {
  const amount = row.level === 'APPR' && hasExpired(fund, year) ? spending(row.by) : ZERO;
  if (!isPositive(amount)) return undefined;
  const subject = rowName(row);
  const text =
    `${subject} expired after fiscal year ${fund.lastYear ?? ''}, and this raises its spending by ${spell(amount)}. ` +
    'Charge a current fund, or ask a controller to override.';
  return fault('UPWARD_ADJUSTMENT', text, { subject, amount });
}

/** A credit must not create money. */
function negativeBalance(row: RowChange, figure: 'reimbursed' | 'obligated' | 'expended'): Message | undefined {
  const amount = row.level === 'ALLT' ? shortfall(row, figure) : undefined;
  if (amount === undefined) return undefined;
  const text =
    `${rowName(row)} has ${spell(row.before[figure])} ${figure} and this would leave ${spell(negate(amount))}. ` +
    `${figure === 'reimbursed' ? 'Take back no more than it collected' : 'Credit the coding that was charged'}, ` +
    'or ask a controller to override.';
  return fault('NEGATIVE_BALANCE', text, { level: row.level, subject: `${rowName(row)}, ${figure}`, amount });
}

function noBudgetLine(row: RowChange): Message | undefined {
  const { before, by, level } = row;
  if (before.named) return undefined;
  // A reimbursement that was miscoded to such a row must be able to leave it.
  const spends = isPositive(lowering(by, 'available')) && exceeds(spending(by), by.budgeted ?? ZERO);
  if (!spends && !isPositive(lowering(by, 'undistributed'))) return undefined;
  const text = `${rowName(row)} has no budget. Correct the coding, or budget it with a ${LEVEL_FACTS[level].code}.`;
  return fault('NO_BUDGET_LINE', text, { level, subject: rowName(row) });
}

function overdrawn(row: RowChange, figure: 'available' | 'undistributed', control: Control): Message | undefined {
  if (control === 'none') return undefined;
  const amount = shortfall(row, figure);
  if (amount === undefined) return undefined;
  const { title, code } = LEVEL_FACTS[row.level];
  const needed = lowering(row.by, figure);
  const remedy =
    (row.by.budgeted ?? ZERO) === ZERO && !isNegative(row.by.reimbursed ?? ZERO)
      ? `Lower it by ${spell(min(amount, needed))}, or raise the ${title.toLowerCase()} with a ${code}.`
      : `Take back ${spell(min(amount, needed))} less.`;
  const text = `${rowName(row)} has ${spell(row.before[figure])} ${figure} and this needs ${spell(needed)}. ${remedy}`;
  const details = { severity: SEVERITIES[control], level: row.level, subject: rowName(row), amount };
  return fault(figure === 'available' ? 'INSUFFICIENT_FUNDS' : 'OVER_DISTRIBUTED', text, details);
}

/** Judges an entry's net effect on each budget row. A row that is overspent takes what leaves it no worse. */
export function fundsControl({ books, year }: Proposal, rows: readonly RowChange[]): Message[] {
  const found: (Message | undefined)[] = [];
  for (const row of rows) {
    const fund = present(books.reference('FUND', row.coding), 'the fund of a sound line');
    const control = fund.controls[row.level];
    const unbudgeted = control === 'none' ? undefined : noBudgetLine(row);
    found.push(upwardAdjustment(row, fund, year), unbudgeted);
    if (unbudgeted) continue;
    found.push(negativeBalance(row, 'reimbursed'), negativeBalance(row, 'obligated'), negativeBalance(row, 'expended'));
    found.push(overdrawn(row, 'available', control), overdrawn(row, 'undistributed', control));
  }
  return found.filter((message) => message !== undefined);
}
