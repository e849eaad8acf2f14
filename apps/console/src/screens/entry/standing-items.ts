import type { ItemView } from '@fisc/client';
import { shiftedQuantity, trimmed } from '../../data/quantities';
import type { Difference } from './differences';
import { retyped } from './keyed';
import type { List } from './layout';
import type { Keeping } from './modification';
import { isBlank, newRow, type Row } from './rows';

/** A modification's rows, with one for each of the document's items. Those left blank are not sent. */
export function withStandingItems(rows: readonly Row[], items: readonly ItemView[]): Row[] {
  const left = new Map(items.map((item) => [String(item.item), item]));
  const own = rows.map((row) => {
    const item = left.get(row.typed.item ?? '');
    left.delete(row.typed.item ?? '');
    return { ...row, item };
  });
  const all = [...own, ...[...left].map(([number, item]) => ({ ...newRow({ item: number }), item }))];
  // An item without a number is known by its place.
  return rows.every(({ typed }) => typed.item) ? all.sort((a, b) => Number(a.typed.item) - Number(b.typed.item)) : all;
}

const quantityAmong = (items: readonly ItemView[], { typed }: Row): string | undefined =>
  items.find(({ item }) => item === Number(typed.item))?.quantity;

const inWords = (quantity: string | undefined): string => (quantity === undefined ? 'No such item' : trimmed(quantity));

/** The items that these rows change and whose quantity somebody else has changed first. */
export function itemDriftOf(list: List, rows: readonly Row[], latest: readonly ItemView[]): Difference[] {
  return rows.flatMap((row) => {
    if (isBlank(list, row)) return [];
    const [was, is] = [row.item?.quantity, quantityAmong(latest, row)];
    return was === is ? [] : { what: `Item ${row.typed.item ?? ''}: Quantity`, was: inWords(was), is: inWords(is) };
  });
}

/** The same rows measured from the items as they now stand. A new item whose number was taken gets another. */
export function remeasuredItems(
  list: List,
  rows: readonly Row[],
  latest: readonly ItemView[],
  keeping: Keeping,
): Row[] {
  let last = Math.max(0, ...latest.map(({ item }) => item), ...rows.map(({ typed }) => Number(typed.item) || 0));
  const moved = rows.map((row) => {
    const [was, is] = [row.item?.quantity, quantityAmong(latest, row)];
    if (was === is || isBlank(list, row)) return row;
    if (was === undefined) return retyped(row, { item: String(++last) });
    if (keeping === 'differences') return row;
    return retyped(row, { quantity: shiftedQuantity(row.typed.quantity ?? '', was, is ?? '0') });
  });
  return withStandingItems(moved, latest);
}

export const areSameItems = (a: readonly ItemView[] = [], b: readonly ItemView[] = []): boolean =>
  a.length === b.length && a.every(({ item, quantity }, at) => b[at]?.item === item && b[at].quantity === quantity);
