import { fundAvailable } from '../checks/fund-years';
import { someItems } from '../checks/items';
import { codeFault, fault, type Message } from '../checks/messages';
import { SPENDING_CODING } from '../coding';
import type { Keying, Proposal } from '../documents/proposal';
import { chargeLines } from '../items/charge';
import { quantityAdded, type EntryItem, type Item, type ItemChange } from '../items/item';
import { extension } from '../items/pricing';
import { isBelow, less, more, NONE, spellNumber, type Quantity } from '../items/quantity';
import { resolveItems, type ItemRules } from '../items/resolve';
import { present } from '../refusal';
import { wholeAmount, type Kind } from './kind';

/** A return means an item that has that much to give back. More of a stock joins one only at the same price. */
function means({ stock, line, quantity = NONE }: EntryItem, known: Item, { books }: Keying): boolean {
  if (stock === undefined || stock !== known.stock || (line !== undefined && line !== known.line)) return false;
  if (!isBelow(NONE, quantity)) return !isBelow(more(known.quantity, quantity), NONE);
  return books.reference('STCK', { stock })?.unitCost === known.unitCost;
}

/** An item keeps the price at which it was issued, so a return gives back what was charged. */
function* complete({ books }: Keying, change: ItemChange): Generator<Message, Item> {
  const { before, after } = change;
  const { item, stock, quantity, line = 1 } = after;
  const at = { item, field: 'stock' };
  if (stock === undefined) {
    yield fault('REQUIRED', `Item ${item} needs a stock.`, at);
    return after;
  }
  const row = books.reference('STCK', { stock });
  const draws = isBelow(NONE, quantityAdded(change));
  if (!row || (draws && !row.active)) yield codeFault(row, 'STCK', stock, at);
  else if (draws && before?.stock === stock && before.unitCost !== row.unitCost) {
    const text = `Item ${item} was issued at another price than today's. Put the increase on a new item.`;
    yield fault('CODING_MISMATCH', text, { item, field: 'quantity' });
  }
  const { unit, unitCost } = before ?? row ?? {};
  const description = after.description ?? row?.name;
  return { ...after, description, unit, unitCost, line, amount: extension(quantity, { unitCost }) };
}

const ITEMS: ItemRules = { means, fixed: ['stock'], complete };

/** Like funds control, it judges the net of all the items that name one stock. */
function* inStock({ books, items }: Proposal): Iterable<Message> {
  const wanted = new Map<string, { item: number; quantity: Quantity }>();
  for (const change of items) {
    const stock = present(change.after.stock, 'the stock of a sound item');
    const { item, quantity } = wanted.get(stock) ?? { item: change.after.item, quantity: NONE };
    wanted.set(stock, { item, quantity: more(quantity, quantityAdded(change)) });
  }
  for (const [stock, { item, quantity }] of wanted) {
    const left = less(present(books.reference('STCK', { stock }), `stock ${stock}`).stocked, books.issued(stock));
    if (!isBelow(left, quantity)) continue;
    const text =
      `The warehouse has ${spellNumber(left)} of ${stock} left, and this draws ${spellNumber(quantity)}. ` +
      'Draw less, or wait until it is restocked.';
    yield fault('OUT_OF_STOCK', text, { item, field: 'quantity' });
  }
}

/** A warehouse order: takes goods from stock, and is expended at once. Its lines hold nothing but their items. */
export const issue: Kind = {
  name: 'issue',
  types: [{ code: 'OC', name: 'Warehouse order' }],
  coding: () => SPENDING_CODING,
  lines: { holds: wholeAmount, account: () => ({ figure: 'expended', rule: 'outlay' }) },
  takes: { header: ['items'], item: ['item', 'stock', 'quantity', 'line', 'description'] },
  itemise: (keying) => chargeLines(keying, resolveItems(keying, ITEMS)),
  checks: [someItems, inStock, fundAvailable({ obligates: () => false })],
};
