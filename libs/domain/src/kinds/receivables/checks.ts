import { vendorOfReference } from '../../checks/invoices';
import { fault, type Message } from '../../checks/messages';
import { spellCoding, type Coding } from '../../coding';
import { outstanding, usageOf } from '../../documents/document';
import { drawn, type Check, type Proposal } from '../../documents/proposal';
import { LEVEL_FACTS } from '../../funds/budget';
import { exceeds, isNegative, isPositive, minus, negate, plus, spell, ZERO, type Money } from '../../money';
import type { Settled } from './books';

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

/** The entry's net change to revenue, by whatever `nameOf` tells apart. */
function revenueNets(
  { changes }: Proposal,
  nameOf: (coding: Coding) => string,
): Map<string, { coding: Coding; net: Money }> {
  const nets = new Map<string, { coding: Coding; net: Money }>();
  for (const {
    after: { type, coding },
    difference,
  } of changes) {
    if (type === 'RV')
      nets.set(nameOf(coding), { coding, net: plus(nets.get(nameOf(coding))?.net ?? ZERO, difference) });
  }
  return nets;
}

const sourceName = (coding: Coding): string =>
  `Source ${coding.source ?? ''} of ${spellCoding(coding, LEVEL_FACTS.ALLT.key)}`;
const fundName = (coding: Coding): string => `Fund ${spellCoding(coding, LEVEL_FACTS.APPR.key)}`;

/**
 * Taking revenue from where there is none is only worth a warning, unless the entry turns it into money that may be
 * spent. Then the whole fund must have it too, or an earlier transfer could have made it out of nothing. Funds control
 * does the like for reimbursements and refunds.
 */
export function revenueIsThere(proposal: Proposal): Message[] {
  const { books, changes } = proposal;
  const freesMoney = changes.some(({ after, difference }) => after.type !== 'RV' && isPositive(difference));
  const shortfalls = (nameOf: (coding: Coding) => string, collected: (coding: Coding) => Money): Message[] =>
    [...revenueNets(proposal, nameOf)].flatMap(([subject, { coding, net }]) => {
      if (!isNegative(net)) return [];
      const had = collected(coding);
      const left = plus(had, net);
      if (!isNegative(left)) return [];
      const text =
        `${subject} has collected ${spell(had)} of revenue and this would leave ${spell(left)}. ` +
        `Take it from the coding that collected it${freesMoney ? ', or ask a controller to override' : ''}.`;
      const severity = freesMoney ? 'overridable' : 'warning';
      return fault('NEGATIVE_BALANCE', text, { severity, subject, amount: negate(left) });
    });

  const ofSources = shortfalls(sourceName, (coding) => books.plainRevenue(coding));
  return ofSources.length > 0 || !freesMoney ? ofSources : shortfalls(fundName, (fund) => books.plainRevenueOf(fund));
}
