import './budget.css';
import type { ReactNode } from 'react';
import { compareAmounts, minus, percentOf, sumOf } from '../../data/amounts';
import { hasPlan, type BudgetRow } from '../../data/levels';
import { labelOf } from '../../ui/labels';

const PARTS = ['expended', 'obligated', 'committed', 'available'] as const;

const fundsOf = ({ budgeted, reimbursed }: BudgetRow): string => sumOf([budgeted, reimbursed], String);

export const percentSpent = (row: BudgetRow): number => percentOf(minus(fundsOf(row), row.available), fundsOf(row));

/** The whole bar is the budget with its reimbursements, or the spending where that is more. */
export function Bar({ of }: { of: BudgetRow }): ReactNode {
  const isOver = compareAmounts(of.available, '0') < 0;
  const whole = isOver ? minus(fundsOf(of), of.available) : fundsOf(of);
  return (
    <span className="gauge">
      <span className="bar" aria-hidden="true">
        {PARTS.map((part) => (
          <i key={part} className={part} style={{ width: `${Math.max(0, percentOf(of[part], whole))}%` }} />
        ))}
      </span>
      {!hasPlan(of) ? (
        <span className="figure quiet">No plan</span>
      ) : (
        <span className={isOver ? 'figure negative' : 'figure'}>
          {isOver ? 'Over' : `${Math.floor(percentSpent(of))}%`}
        </span>
      )}
    </span>
  );
}

export function Legend(): ReactNode {
  return PARTS.map((part) => (
    <span key={part} className="legend quiet">
      <span className="bar">
        <i className={part} />
      </span>
      {labelOf(part)}
    </span>
  ));
}
