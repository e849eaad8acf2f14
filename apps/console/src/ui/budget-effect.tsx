import type { Preview } from '@fisc/client';
import type { ReactNode } from 'react';
import { minus } from '../data/amounts';
import { codingInWords, hasPlan } from '../data/levels';
import { paths } from '../data/paths';
import type { Column } from './data-table';
import { labelOf } from './labels';
import { LongTable } from './paging';
import { Amount, CodeLink } from './values';

type Effect = Preview['budget'][number];

const CHANGES = ['budgeted', 'distributed', 'reimbursed', 'committed', 'obligated', 'expended'] as const;

function change(figure: (typeof CHANGES)[number]): Column<Effect> {
  return {
    title: labelOf(figure),
    isFigure: true,
    cell({ before, after }) {
      const by = minus(after[figure], before[figure]);
      return by === '0.00' ? null : (
        <span>
          {by.startsWith('-') ? '' : '+'}
          <Amount of={by} />
        </span>
      );
    },
  };
}

function available(title: string, when: 'before' | 'after'): Column<Effect> {
  return {
    title,
    isFigure: true,
    cell: (effect) =>
      hasPlan(effect.before) || hasPlan(effect.after) ? (
        <Amount of={effect[when].available} />
      ) : (
        <span className="quiet">No plan</span>
      ),
  };
}

/** What running an entry would do to each budget row. */
export function BudgetEffect({ of }: { of: Preview['budget'] }): ReactNode {
  const columns: Column<Effect>[] = [
    { title: 'Level', cell: ({ level }) => labelOf(level) },
    {
      title: 'Row',
      cell: ({ key }) => <CodeLink to={paths.budget(key)}>{codingInWords(key)}</CodeLink>,
    },
    ...CHANGES.filter((figure) => of.some(({ before, after }) => before[figure] !== after[figure])).map(change),
    available('Available now', 'before'),
    available('Available after', 'after'),
  ];
  return <LongTable label="Effect on the budget" columns={columns} rows={of} empty="It moves no budget." />;
}
