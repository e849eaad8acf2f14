import { usageOf } from '../documents/document';
import { type Check, drawn, everyLine, type Proposal } from '../documents/proposal';
import { itemsOf } from '../items/item';
import { exceeds, isNegative, isPositive, minus, spell } from '../money';
import { fault, type Message } from './messages';

function* soundAmounts(proposal: Proposal): Iterable<Message> {
  if (proposal.content.action === 'X') return;
  for (const { before, after, difference } of everyLine(proposal)) {
    const { line, amount } = after;
    const { used, closedBy } = usageOf(after);
    const at = { line, field: 'amount' };
    if (isNegative(amount)) {
      yield fault('NEGATIVE_AMOUNT', `Line ${line} would stand at ${spell(amount)}. Keep it at zero or more.`, at);
    }
    if (before && isNegative(difference) && isPositive(used) && exceeds(used, amount)) {
      const text =
        `Line ${line} would stand at ${spell(amount)}, and ${spell(used)} of it is used. ` +
        (exceeds(before.amount, used)
          ? `Lower it by ${spell(minus(before.amount, used))} at most.`
          : 'Leave it as it is.');
      yield fault('BELOW_USED', text, at);
    }
    if (isPositive(difference) && closedBy[0] !== undefined) {
      const text = `Line ${line} was closed by a final reference from ${closedBy[0]}. Put the increase on a new line.`;
      yield fault('REFERENCE_CLOSED', text, at);
    }
  }
}

function* unreferenced({ content, original }: Proposal): Iterable<Message> {
  if (content.action !== 'X' || !original) return;
  const counts = [
    [original.lines.reduce((total, line) => total + usageOf(line).references, 0), 'live line'],
    [itemsOf(original).reduce((total, { references = 0 }) => total + references, 0), 'received item'],
  ] as const;
  const named = counts.flatMap(([count, noun]) => (count === 0 ? [] : `${count} ${noun}${count === 1 ? '' : 's'}`));
  if (named.length === 0) return;
  const text =
    `${original.id} is referenced by ${named.join(' and ')}. ` + 'Cancel those documents first; table DXRF lists them.';
  yield fault('REFERENCED', text);
}

/** For the kinds whose lines others draw on. */
export const openItemChecks: readonly Check[] = [soundAmounts, unreferenced];

function* openSources({ entry, content, draws }: Proposal): Iterable<Message> {
  if (content.action === 'X') return;
  for (const { source, before, changes } of draws) {
    const closer = usageOf(before).closedBy.find((id) => id !== entry.id);
    if (closer === undefined) continue;
    for (const { after } of changes.filter((change) => isPositive(change.difference))) {
      const text =
        `Line ${after.line} draws on line ${before.line} of ${source.id}, which ${closer} closed as final. ` +
        `Modify ${closer} so that it is not final, or reference another line.`;
      yield fault('REFERENCE_CLOSED', text, { line: after.line, field: 'ref' });
    }
  }
}

function* usedAboveZero({ draws }: Proposal): Iterable<Message> {
  for (const draw of draws) {
    if (!isNegative(usageOf(draw.after).used)) continue;
    const text =
      `Line ${draw.line} changes what is used of line ${draw.before.line} of ${draw.source.id} by ${spell(drawn(draw))}, ` +
      `and only ${spell(usageOf(draw.before).used)} is used. Give back no more than that.`;
    yield fault('NEGATIVE_AMOUNT', text, { line: draw.line, field: 'amount' });
  }
}

/** For the lines that draw on them. */
export const drawChecks: readonly Check[] = [openSources, usedAboveZero];
