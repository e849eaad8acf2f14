import { outsideDivision } from '../checks/divisions';
import { someItems } from '../checks/items';
import { keepsWhatIsBilled } from '../checks/match';
import { fault, type Message } from '../checks/messages';
import { postsNoAmounts } from '../checks/no-lines';
import { isLive, lineOf } from '../documents/document';
import type { Keying, Proposal } from '../documents/proposal';
import { type Item, type ItemChange, itemOf, itemsOf, withItems } from '../items/item';
import { linesCharged, priceReceived } from '../items/pricing';
import { type ItemRules, resolveItems } from '../items/resolve';
import { max, type Money, sumOf, ZERO } from '../money';
import type { Kind } from './kind';
import { obligation } from './obligation';

function referenceFault({ books }: Keying, { item, ref, refItem }: Item): Message | undefined {
  if (ref === undefined || refItem === undefined) {
    const text = `Item ${item} must name the order's item that arrived. Give ref and refItem.`;
    return fault('REFERENCE_REQUIRED', text, { item, field: ref === undefined ? 'ref' : 'refItem' });
  }
  const invalid = (why: string, field = 'ref'): Message =>
    fault('REFERENCE_INVALID', `Item ${item} references ${why}`, { item, field });
  const order = books.document(ref);
  if (!isLive(order)) return invalid(`${ref}, which is cancelled or not yet accepted. Check the ID.`);
  if (order.header.kind !== obligation.name) {
    return invalid(`${ref}, whose kind is ${order.header.kind}. Reference an order.`);
  }
  return itemOf(order, refItem) ? undefined : invalid(`item ${refItem} of ${ref}, which has no such item.`, 'refItem');
}

const ITEMS: ItemRules = {
  means: (given, known) => given.ref === known.ref && given.refItem === known.refItem,
  fixed: ['ref', 'refItem'],
  *complete(keying: Keying, { before, after }: ItemChange) {
    const unsound = before ? undefined : referenceFault(keying, after);
    if (unsound) yield unsound;
    return after;
  },
};

/** A receiver lets a division's money be paid out, so it takes someone who may spend that money. */
function* ownOrders(proposal: Proposal): Iterable<Message> {
  for (const { order, items } of proposal.deliveries) {
    const divisions = items.flatMap(linesCharged).flatMap((line) => lineOf(order, line)?.coding.division ?? []);
    yield* outsideDivision(proposal, divisions, `What this receives on ${order.id} is charged`);
  }
}

function* vendorOfOrders({ header: { vendor }, deliveries }: Proposal): Iterable<Message> {
  for (const { order } of deliveries) {
    if (vendor === undefined || vendor === order.header.vendor) continue;
    const text = `The vendor of ${order.id} is ${order.header.vendor ?? 'nobody'}, not ${vendor}. Correct either.`;
    yield fault('VENDOR_MISMATCH', text, { field: 'vendor' });
  }
}

/** What all of its items would let be billed, before or after the entry, at their orders' prices. */
function worth({ books, original, items }: Proposal): Money {
  const valueOf = (arrivals: readonly Item[]): Money =>
    sumOf(arrivals, ({ ref = '', refItem = 0, quantity }) => {
      const ordered = itemOf(books.document(ref), refItem);
      return ordered ? priceReceived({ ...ordered, received: quantity }) : ZERO;
    });
  const changed = items.map(({ after }) => after);
  return max(valueOf(itemsOf(original)), valueOf(original ? itemsOf(withItems(original, changed)) : changed));
}

/** Says that some of an order's items have arrived. It moves no money. */
export const receiver: Kind = {
  name: 'receiver',
  types: [{ code: 'RC', name: 'Receiver', reference: 'required' }],
  drawsOn: obligation,
  coding: () => [],
  takes: { header: ['vendor', 'items'], item: ['item', 'ref', 'refItem', 'quantity', 'description'] },
  itemise: (keying) => resolveItems(keying, ITEMS),
  size: worth,
  checks: [someItems, vendorOfOrders, ownOrders, keepsWhatIsBilled, postsNoAmounts],
};
