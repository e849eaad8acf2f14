import type { FormField } from '@fisc/client';
import type { CSSProperties } from 'react';
import { labelOf } from '../../ui/labels';
import { LINES, type List } from './layout';

/** A column is keyed, or else it shows a figure that is worked out. */
export type GridColumn = { readonly title: string; readonly width: number; readonly isFigure: boolean } & (
  | { readonly field: FormField; readonly column: number; readonly figure?: undefined }
  | { readonly figure: 'outstanding' | 'standing' | 'difference' | 'awaited' | 'quantity' }
);

/** The least, in pixels. An order's line must fit in one tier at 1280. */
const WIDTHS: Record<FormField['input'], number> = {
  text: 88,
  code: 62,
  id: 176,
  date: 96,
  period: 86,
  money: 104,
  number: 84,
  integer: 42,
  flag: 42,
  choice: 124,
  list: 100,
};
const OWN_WIDTHS: Readonly<Record<string, number>> = {
  program: 82,
  org: 56,
  boc: 56,
  bfy: 58,
  type: 110,
  account: 72,
  commodity: 94,
  stock: 130,
  taxPercent: 58,
  discount: 84,
  freight: 84,
};
const SHORT_TITLES: Readonly<Record<string, string>> = { org: 'Org.' };

const figure = (title: string, shows: NonNullable<GridColumn['figure']>): GridColumn => ({
  title,
  figure: shows,
  width: 96,
  isFigure: true,
});

export const headingOf = (column: GridColumn): string =>
  (column.figure ? undefined : SHORT_TITLES[column.field.name]) ?? column.title;

/** A heading and its cells are sized alike, so they wrap alike. Text takes nearly all that is left over. */
export const styleOf = (column: GridColumn): CSSProperties => ({
  flex: `${!column.figure && column.field.input === 'text' ? 50 : 1} 0 ${column.width}px`,
});

export function columnsOf(
  list: List,
  { modifies, hasBasis, isOpen }: Record<'modifies' | 'hasBasis' | 'isOpen', boolean>,
): GridColumn[] {
  return list.fields.flatMap((field, column): GridColumn[] => {
    const { name, input } = field;
    const isFigure = input === 'money' || input === 'number';
    const own = { title: labelOf(name), width: OWN_WIDTHS[name] ?? WIDTHS[input], isFigure, field, column };
    if (name === 'refLine' && isOpen) return [own, figure('Outstanding', 'outstanding')];
    if (name === 'refItem' && isOpen) return [own, figure('Still to come', 'awaited')];
    if (name === 'quantity' && modifies)
      return [...(isOpen ? [figure('Stands at', 'quantity')] : []), { ...own, title: 'Difference' }];
    if (name !== 'amount' || list.name !== LINES || !modifies) return [own];
    if (!hasBasis) return [{ ...own, title: 'Difference' }];
    return [figure('Stands at', 'standing'), { ...own, title: 'New amount' }, figure('Difference', 'difference')];
  });
}
