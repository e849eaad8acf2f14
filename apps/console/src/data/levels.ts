import type { OfFund, TableRow } from '@fisc/client';

const CODING = ['bfy', 'fund', 'division', 'org', 'program', 'boc'] as const;

export const FIGURES = ['budgeted', 'reimbursed', 'committed', 'obligated', 'expended', 'available'] as const;

/** From the top down, each with how much of the coding is its key. */
const KEY_LENGTHS = { APPR: 2, APOR: 2, ALOC: 3, ALLT: 5, SAIN: 6 };

export type Level = keyof typeof KEY_LENGTHS;
export type Figure = (typeof FIGURES)[number];
export type Coding = Readonly<Partial<Record<(typeof CODING)[number], string | number>>>;
export type BudgetRow = Coding & Pick<TableRow<'APPR'>, Figure | 'undistributed'>;

export const LEVELS = Object.keys(KEY_LENGTHS) as Level[];

export function keyOf(level: Level, coding: Coding): Coding {
  return Object.fromEntries(CODING.slice(0, KEY_LENGTHS[level]).map((name) => [name, coding[name]]));
}

/** What a level's key adds to that of the level above. */
export function ownPartOf(level: Level, coding: Coding): Coding {
  const inherited = Object.values(KEY_LENGTHS).findLast((length) => length < KEY_LENGTHS[level]);
  return Object.fromEntries(Object.entries(keyOf(level, coding)).slice(inherited));
}

/** The levels at which a coding names one row. A blank organisation counts as given. */
export const levelsNamedBy = (coding: Coding): Level[] =>
  LEVELS.filter((level) => !Object.values<unknown>(keyOf(level, coding)).includes(undefined));

export const codingInWords = (key: Coding): string => Object.values(key).filter(Boolean).join(' / ');

export const fundInWords = ({ bfy, fund }: OfFund): string => codingInWords({ bfy, fund });

/** Spending counts at every level, whether or not a budget is kept there. */
export const hasPlan = ({ budgeted, reimbursed }: Pick<BudgetRow, 'budgeted' | 'reimbursed'>): boolean =>
  budgeted !== '0.00' || reimbursed !== '0.00';
