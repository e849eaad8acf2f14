import type { Proposal } from '../documents/proposal';
import { ZERO } from '../money';
import { fault, type Message } from './messages';

/** For the kinds that have no lines. A clerk who keys an amount on one may take it to have been posted. */
export function* postsNoAmounts({ content: { action, lines }, type }: Proposal): Iterable<Message> {
  const line = lines.find(({ amount = ZERO }) => amount !== ZERO)?.line;
  if (action === 'X' || line === undefined) return;
  const text = `Type ${type.code} has no lines, so the amount on line ${line} is posted nowhere. Remove the lines.`;
  yield fault('LINES_IGNORED', text, { line, field: 'amount' });
}
