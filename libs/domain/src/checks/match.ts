import { usageOf, type Document } from '../documents/document';
import { drawn, type Proposal } from '../documents/proposal';
import { itemsOf, withItems, type Item } from '../items/item';
import { byLine, priceReceived } from '../items/pricing';
import { exceeds, isPositive, max, minus, spell, sumOf, ZERO, type Money } from '../money';
import { fault, type Message } from './messages';

// The three-way match: an order that requires receivers is billed for no more than has arrived.

/** By line. One without items is absent: nothing can be received on it. */
const valuesReceived = (order: Document): Map<number, Money> => byLine(itemsOf(order), priceReceived);

/** For vouchers and disbursements. */
export function* billsWhatArrived({ draws }: Proposal): Iterable<Message> {
  let values: Map<string, Map<number, Money>> | undefined;
  for (const draw of draws) {
    const { source, after } = draw;
    if (!source.header.receiverRequired || !isPositive(drawn(draw))) continue;
    const ofOrder = (values ??= new Map<string, Map<number, Money>>()).get(source.id) ?? valuesReceived(source);
    values.set(source.id, ofOrder);
    const [received, { used }] = [ofOrder.get(after.line), usageOf(after)];
    const amount = minus(used, received ?? ZERO);
    if (!isPositive(amount)) continue;
    const subject = `Line ${after.line} of ${source.id}`;
    const text =
      received === undefined
        ? `${subject} needs a receiver and has no items to receive. Itemise it, or ask a controller to override.`
        : `${subject} has ${spell(received)} received, and this brings its bills to ${spell(used)}. ` +
          `Enter a receiver for the other ${spell(amount)}, bill less, or ask a controller to override.`;
    yield fault('NOT_RECEIVED', text, { line: draw.line, field: 'amount', subject, amount });
  }
}

/** Goods that were billed cannot be taken back, or moved to another line to be billed again, unseen. */
function* staysReceived(order: Document, changed: readonly Item[]): Iterable<Message> {
  if (!order.header.receiverRequired) return;
  const [was, is] = [valuesReceived(order), valuesReceived(withItems(order, changed))];
  for (const line of order.lines) {
    const [before = ZERO, after = ZERO, { used }] = [was.get(line.line), is.get(line.line), usageOf(line)];
    if (!exceeds(before, after) || !exceeds(used, after)) continue;
    const subject = `Line ${line.line} of ${order.id}`;
    const text =
      `${subject} is billed for ${spell(used)}, and this leaves ${spell(after)} received. ` +
      'Lower the bills or enter a credit memo first, or ask a controller to override.';
    yield fault('NOT_RECEIVED', text, { subject, amount: minus(used, after) });
  }
}

/** For receivers. */
export function* keepsWhatIsBilled({ deliveries }: Proposal): Iterable<Message> {
  for (const { order, items } of deliveries) yield* staysReceived(order, items);
}

/** For orders. Dropping the requirement lets through all that an override would, so it needs one too. */
export function* keepsMatch({ content, original, items }: Proposal): Iterable<Message> {
  if (content.action !== 'M' || !original?.header.receiverRequired) return;
  const changed = items.map(({ after }) => after);
  yield* staysReceived(original, changed);
  if (content.receiverRequired !== false) return;
  const received = valuesReceived(original);
  const amount = sumOf(original.lines, ({ line, amount }) => max(ZERO, minus(amount, received.get(line) ?? ZERO)));
  if (amount === ZERO) return;
  const text =
    `${spell(amount)} of ${original.id} is not received, and this would let it be billed. ` +
    'Keep the requirement, or ask a controller to override.';
  yield fault('NOT_RECEIVED', text, { field: 'receiverRequired', subject: original.id, amount });
}
