import { vendorOfReference } from '../../checks/invoices';
import { fault, type Message } from '../../checks/messages';
import { spellCoding } from '../../coding';
import { outstanding, usageOf } from '../../documents/document';
import { type Check, drawn, type Proposal } from '../../documents/proposal';
import { LEVEL_FACTS } from '../../funds/budget';
import { exceeds, isNegative, isPositive, minus, type Money, negate, plus, spell, ZERO } from '../../money';
import type { Settled, SourceCoding } from './books';

/** An X is tested too: cancelling a returned check collects its amount again. */
function* withinOutstanding({ draws }: Proposal): Iterable<Message> {
  for (const draw of draws) {
    const [left, taken] = [outstanding(draw.before), drawn(draw)];
    if (!exceeds(taken, left)) continue;
    const amount = minus(taken, left);
    const text =
      `Line ${draw.before.line} of ${draw.source.id} has ${spell(left)} outstanding and this settles ${spell(taken)}. ` +
      `Settle ${spell(amount)} less, or raise the bill.`;
    yield fault('OVER_COLLECTED', text, { line: draw.line, field: 'amount', amount });
  }
}

/** A receipt cannot take back what was written off, nor a write-off what was collected. */
function ownPartOnly(part: keyof Settled, words: string): Check {
  return function* ({ books, draws }) {
    for (const draw of draws) {
      const had = books.settled(draw.source.id, draw.before.line)[part];
      const isReported = isNegative(usageOf(draw.after).used);
      if (isReported || !isNegative(plus(had, drawn(draw)))) continue;
      const text =
        `Line ${draw.line} takes back ${spell(negate(drawn(draw)))} of line ${draw.before.line} of ${draw.source.id}, ` +
        `and only ${spell(had)} is ${words}. Take back no more than that.`;
      yield fault('NEGATIVE_AMOUNT', text, { line: draw.line, field: 'amount' });
    }
  };
}

/** Clerks mark a last payment final out of habit. The money is recorded, and the rest is still owed. */
function* nothingReleased({ content, draws }: Proposal): Iterable<Message> {
  if (content.action === 'X') return;
  const finals = new Set(content.lines.filter((line) => line.final).map(({ line }) => line));
  for (const { source, after, changes } of draws) {
    const line = changes.find((change) => finals.has(change.after.line))?.after.line;
    if (line === undefined || outstanding(after) === ZERO) continue;
    const text =
      `Line ${line} is marked final, but ${spell(outstanding(after))} of line ${after.line} of ${source.id} ` +
      'is still owed. Collect it, or write it off with a WR.';
    yield fault('STILL_OUTSTANDING', text, { line, field: 'final' });
  }
}

export function settlementChecks(part: keyof Settled, words: string): Check[] {
  return [vendorOfReference, withinOutstanding, ownPartOnly(part, words), nothingReleased];
}

const nameOf = (coding: SourceCoding): string =>
  `Source ${coding.source ?? ''} of ${spellCoding({ ...coding, boc: '' }, LEVEL_FACTS.ALLT.key)}`;

/** The entry's net change to each source's revenue. */
function revenueNets({ changes }: Proposal): Map<string, { coding: SourceCoding; net: Money }> {
  const nets = new Map<string, { coding: SourceCoding; net: Money }>();
  for (const { after, difference } of changes) {
    if (after.type !== 'RV') continue;
    const name = nameOf(after.coding);
    nets.set(name, { coding: after.coding, net: plus(nets.get(name)?.net ?? ZERO, difference) });
  }
  return nets;
}

/**
 * Taking revenue from where there is none is only worth a warning, unless the entry turns revenue into money that may
 * be spent. Then no source may stand below zero, or an earlier transfer could have made that revenue out of nothing.
 * Funds control does the like for reimbursements and refunds.
 */
export function* revenueIsThere(proposal: Proposal): Iterable<Message> {
  const { books, changes } = proposal;
  const nets = revenueNets(proposal);
  const judged = [...nets.values()].filter(({ net }) => isNegative(net)).map(({ coding }) => coding);
  if (judged.length === 0) return;
  const freesMoney = changes.some(({ after, difference }) => after.type !== 'RV' && isPositive(difference));
  if (freesMoney) judged.push(...books.overdrawnSources());

  for (const [subject, coding] of new Map(judged.map((coding) => [nameOf(coding), coding]))) {
    const had = books.plainRevenue(coding);
    const left = plus(had, nets.get(subject)?.net ?? ZERO);
    if (!isNegative(left)) continue;
    const text =
      `${subject} has collected ${spell(had)} of revenue and this would leave ${spell(left)}. ` +
      (freesMoney
        ? 'Only revenue that was collected may be spent: mend that, or ask a controller to override.'
        : 'Take it from the coding that collected it.');
    const severity = freesMoney ? 'overridable' : 'warning';
    yield fault('NEGATIVE_BALANCE', text, { severity, subject, amount: negate(left) });
  }
}
