import type { Books } from '../books';
import { yearOf } from '../calendar';
import { type DocumentHeader, type DocumentLine, lineOf, outstanding, usageOf } from '../documents/document';
import type { Draw, LineChange } from '../documents/proposal';
import type { Movement } from '../funds/effects';
import { isExpiredIn } from '../funds/expiry';
import { isNegative, isPositive, max, min, minus, type Money, negate, plus, sumOf, ZERO } from '../money';
import { type AdjustableRule, POSTING_RULES, type PostingRule, PRIOR_YEAR_RULES } from './rules';

type Place = Pick<Movement, 'line' | 'coding'>;

/** What an entry does to its lines, and the fiscal year of its period. */
export interface Amendment {
  readonly books: Books;
  readonly year: number;
  readonly header: DocumentHeader;
  readonly changes: readonly LineChange[];
  readonly draws: readonly Draw[];
  readonly holds: (line: DocumentLine) => Money;
  readonly ruleOf: (line: DocumentLine) => PostingRule;
}

const isAdjustable = (rule: PostingRule): rule is AdjustableRule => rule in PRIOR_YEAR_RULES;
const above = (amount: Money): Money => max(amount, ZERO);
const below = (amount: Money): Money => above(negate(amount));
const enteredIn = (header: DocumentHeader, line: DocumentLine): number => line.addedIn ?? yearOf(header.period);

/** A line is as old as the order or bill that it references. An expired fund has no obligations but earlier years'. */
export function isOfPriorYear(books: Books, header: DocumentHeader, line: DocumentLine, year: number): boolean {
  if (year <= line.coding.bfy) return false;
  if (enteredIn(header, line) < year || isExpiredIn(books, line.coding, year)) return true;
  const source = line.ref === undefined ? undefined : books.document(line.ref);
  const referenced = source && source.header.kind !== 'commitment' && lineOf(source, line.refLine ?? 0);
  return referenced ? enteredIn(source.header, referenced) < year : false;
}

/** Takes a rise and a fall out of the ordinary rule's accounts, and posts them as adjustments. The budget is unmoved. */
export function adjusting({ line, coding }: Place, rule: AdjustableRule, up: Money, down: Money): Movement[] {
  const { upward, downward } = PRIOR_YEAR_RULES[rule];
  return [
    { line, coding, amount: minus(down, up), account: { rule } },
    { line, coding, amount: up, account: { rule: upward } },
    { line, coding, amount: down, account: { rule: downward } },
  ];
}

/** To correct a line of this year is to take its adjustment back, not to add one the other way. */
function ofOwnLine(
  { year, header, holds }: Amendment,
  { before, after }: LineChange,
  rule: AdjustableRule,
): Movement[] {
  const [was, is] = [before ? holds(before) : ZERO, holds(after)];
  return enteredIn(header, after) === year
    ? adjusting(after, rule, minus(above(is), above(was)), minus(below(is), below(was)))
    : adjusting(after, rule, above(minus(is, was)), below(minus(is, was)));
}

/** How much of the year's adjustments one way can be taken back, since their account must not change sides. */
function standing(
  { books, year }: Amendment,
  { coding }: Place,
  rule: AdjustableRule,
  way: 'upward' | 'downward',
): Money {
  const [{ debit, credit }] = POSTING_RULES[PRIOR_YEAR_RULES[rule][way]];
  const periods = books.ledgerOf(coding, way === 'upward' ? credit : debit);
  const total = sumOf(periods, ({ period, balance }) => (yearOf(period) === year ? balance : ZERO));
  return way === 'upward' ? below(total) : above(total);
}

/** Takes back what it can. The rest is an adjustment the other way. */
function correcting(amendment: Amendment, place: Place, rule: AdjustableRule, up: Money, down: Money): Movement[] {
  const beyond = (amount: Money, way: 'upward' | 'downward'): Money =>
    isNegative(amount) ? below(plus(amount, standing(amendment, place, rule, way))) : ZERO;
  const turned = plus(beyond(up, 'upward'), beyond(down, 'downward'));
  return adjusting(place, rule, plus(up, turned), plus(down, turned));
}

/** Billing an order is ordinary. Only what is billed beyond it, or released from it, is an adjustment. */
function ofOrderDrawnOn(amendment: Amendment, draw: Draw, first: LineChange, rule: AdjustableRule): Movement[] {
  const { before, after, changes } = draw;
  const place = { line: draw.line, coding: after.coding };
  const billed = minus(usageOf(after).used, usageOf(before).used);
  const net = plus(billed, minus(outstanding(after), outstanding(before)));
  const isOfThisYear = changes.every((change) => enteredIn(amendment.header, change.after) === amendment.year);

  if (isOfThisYear && first.before) {
    if (isNegative(first.before.amount)) return correcting(amendment, place, rule, ZERO, negate(net));
    const excess = (line: DocumentLine): Money => above(minus(usageOf(line).used, line.amount));
    const up = minus(excess(after), excess(before));
    return correcting(amendment, place, 'obligation', up, minus(up, net));
  }
  // A new bill that is too large raises its order. An old one that grows, or any that shrinks, adjusts itself.
  const own = isPositive(net) ? (isOfThisYear ? ZERO : min(net, above(billed))) : max(net, min(billed, ZERO));
  const rest = minus(net, own);
  return [
    ...adjusting(place, rule, above(own), below(own)),
    ...adjusting(place, 'obligation', above(rest), below(rest)),
  ];
}

/** The movements that turn an entry's changes to earlier years' obligations into upward and downward adjustments. */
export function priorYearAdjustments(amendment: Amendment): Movement[] {
  const { books, year, header, changes, draws, ruleOf } = amendment;
  const prior = changes.filter(({ after }) => isOfPriorYear(books, header, after, year));
  if (prior.length === 0) return [];
  const onOrders = draws.filter(({ source }) => source.header.kind === 'obligation');
  const drawOf = new Map(onOrders.flatMap((draw) => draw.changes.map((change) => [change, draw] as const)));
  const done = new Set<Draw>();
  return prior.flatMap((change) => {
    const [rule, draw] = [ruleOf(change.after), drawOf.get(change)];
    if (!isAdjustable(rule) || (draw && done.has(draw))) return [];
    if (!draw) return ofOwnLine(amendment, change, rule);
    done.add(draw);
    return ofOrderDrawnOn(amendment, draw, change, rule);
  });
}
