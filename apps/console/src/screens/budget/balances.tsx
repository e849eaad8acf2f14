import type { ReactNode } from 'react';
import {
  FIGURES,
  codingInWords,
  keyOf,
  ownPartOf,
  type BudgetRow,
  type Coding,
  type Figure,
  type Level,
} from '../../data/levels';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { usePage } from '../../data/reading';
import { DataTable, type Column } from '../../ui/data-table';
import { labelOf } from '../../ui/labels';
import { Amount, CodeLink } from '../../ui/values';
import { Bar } from './bar';

export interface Balance {
  readonly level: Level;
  readonly row: BudgetRow;
}

/** The reference table that names each level's rows, and its key. */
const NAMES = {
  APPR: ['FUND', 'bfy', 'fund'],
  APOR: ['FUND', 'bfy', 'fund'],
  ALOC: ['DVSN', 'division'],
  ALLT: ['PGMT', 'program'],
  SAIN: ['BOCT', 'boc'],
} as const;

function Name({ level, row }: Balance): ReactNode {
  const [table, ...key] = NAMES[level];
  const filters: Coding = Object.fromEntries(key.map((name) => [name, row[name]]));
  const name = usePage<string>(table, { filters }).data?.rows[0]?.name as string | undefined;
  return name;
}

export const ROW_COLUMN: Column<Balance> = {
  title: 'Row',
  cell: ({ level, row }) => (
    <CodeLink to={paths.budget(keyOf(level, row))}>{codingInWords(keyOf(level, row))}</CodeLink>
  ),
};
const OWN_CODE_COLUMN: Column<Balance> = {
  title: 'Row',
  cell: ({ level, row }) => (
    <CodeLink to={paths.budget(keyOf(level, row))}>{codingInWords(ownPartOf(level, row))}</CodeLink>
  ),
};
export const BAR_COLUMN: Column<Balance> = { title: 'Spent', cell: ({ row }) => <Bar of={row} /> };

export function figureColumn(figure: Figure, currentAt?: Level): Column<Balance> {
  return {
    title: labelOf(figure),
    isFigure: true,
    cell: ({ level, row }) => (
      <Link to={paths.budget({ ...keyOf(level, row), level, figure })} aria-current={level === currentAt}>
        <Amount of={row[figure]} />
      </Link>
    ),
  };
}

interface Props {
  readonly label: string;
  readonly rows: readonly Balance[];
  /** Whether the rows are of several levels, which are then named in place of the rows. */
  readonly isTrail?: boolean;
  readonly current?: { readonly level: Level; readonly figure: Figure };
}

export function Balances({ label, rows, isTrail, current }: Props): ReactNode {
  // Most budgets have no reimbursements.
  const figures = FIGURES.filter((figure) => figure !== 'reimbursed' || rows.some(({ row }) => row[figure] !== '0.00'));
  const columns: Column<Balance>[] = [
    OWN_CODE_COLUMN,
    isTrail
      ? { title: 'Level', cell: ({ level }) => <span className="clipped">{labelOf(level)}</span> }
      : { title: 'Name', cell: (balance) => <Name {...balance} /> },
    BAR_COLUMN,
    ...figures.map((figure) => figureColumn(figure, figure === current?.figure ? current.level : undefined)),
  ];
  return (
    <div className="balances">
      <DataTable
        label={label}
        columns={columns}
        rows={rows}
        keyOf={({ level, row }) => level + codingInWords(keyOf(level, row))}
        empty="Nothing is budgeted or spent here."
      />
    </div>
  );
}
