import type { Preview } from '@fisc/client';
import type { ReactNode } from 'react';
import { minus } from '../data/amounts';
import { paths } from '../data/paths';
import type { Column } from './data-table';
import { labelOf } from './labels';
import { LongTable } from './paging';
import { Amount, CodeLink } from './values';

type Effect = Preview['budget'][number];

const FIGURES = ['budgeted', 'distributed', 'reimbursed', 'committed', 'obligated', 'expended'] as const;

function change(figure: (typeof FIGURES)[number]): Column<Effect> {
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

/** What running an entry would do to each budget row. */
export function BudgetEffect({ of }: { of: Preview['budget'] }): ReactNode {
  const columns: Column<Effect>[] = [
    { title: 'Level', cell: ({ level }) => labelOf(level) },
    {
      title: 'Row',
      cell: ({ key }) => <CodeLink to={paths.budget(key)}>{Object.values(key).filter(Boolean).join(' / ')}</CodeLink>,
    },
    ...FIGURES.filter((figure) => of.some(({ before, after }) => before[figure] !== after[figure])).map(change),
    { title: 'Available now', isFigure: true, cell: ({ before }) => <Amount of={before.available} /> },
    { title: 'Available after', isFigure: true, cell: ({ after }) => <Amount of={after.available} /> },
  ];
  return <LongTable label="Effect on the budget" columns={columns} rows={of} empty="It moves no budget." />;
}
