import type { Day } from '../calendar';
import { fault, type Message } from '../checks/messages';
import type { Proposal } from '../documents/proposal';
import { exceeds, isNegative, isPositive, min, minus, type Money, negate, plus, spell, ZERO } from '../money';
import type { Project } from '../reference/records';
import { present } from '../refusal';
import { type Figures, spending } from './budget';
import type { Effect } from './effects';

export type Spent = Pick<Figures, 'committed' | 'obligated' | 'expended'>;

export const NOTHING_SPENT: Spent = { committed: ZERO, obligated: ZERO, expended: ZERO };

export function spentWith(
  spent: Spent,
  { committed = ZERO, obligated = ZERO, expended = ZERO }: Partial<Spent>,
): Spent {
  return {
    committed: plus(spent.committed, committed),
    obligated: plus(spent.obligated, obligated),
    expended: plus(spent.expended, expended),
  };
}

const NO_PROJECTS: ReadonlyMap<string, Spent> = new Map();

/** The net of some effects on each project that they name. */
export function byProject(effects: readonly Effect[]): ReadonlyMap<string, Spent> {
  if (effects.every(({ coding }) => coding.project === undefined)) return NO_PROJECTS;
  const nets = new Map<string, Spent>();
  for (const effect of effects) {
    const { project } = effect.coding;
    if (project !== undefined) nets.set(project, spentWith(nets.get(project) ?? NOTHING_SPENT, effect));
  }
  return nets;
}

/** A credit must not widen a ceiling. */
function* underCeiling({ project, ceiling }: Project, spent: Money, needed: Money): Iterable<Message> {
  if (ceiling === null) return;
  const [subject, after] = [`Project ${project}`, plus(spent, needed)];
  if (isPositive(needed) && exceeds(after, ceiling)) {
    const amount = minus(after, ceiling);
    const text =
      `${subject} has ${spell(minus(ceiling, spent))} left under its ceiling and this needs ${spell(needed)}. ` +
      `Lower it by ${spell(min(amount, needed))}, have the ceiling raised, or ask a controller to override.`;
    yield fault('OVER_CEILING', text, { subject, amount });
  }
  if (isNegative(needed) && isNegative(after)) {
    const text =
      `${subject} has been charged ${spell(spent)} and this would leave ${spell(after)}. ` +
      'Credit the project that was charged, or ask a controller to override.';
    yield fault('NEGATIVE_BALANCE', text, { subject, amount: negate(after) });
  }
}

function* withinTerm({ project, start, until }: Project, date: Day, needed: Money): Iterable<Message> {
  const outside =
    until !== null && date > until ? `ended on ${until}` : start !== null && date < start && `starts on ${start}`;
  if (!outside || !isPositive(needed)) return;
  const subject = `Project ${project}`;
  const text =
    `${subject} ${outside}, and this charges it ${spell(needed)} on ${date}. ` +
    'Charge another, or ask a controller to override.';
  yield fault('PROJECT_ENDED', text, { subject, amount: needed });
}

/** Like funds control, it judges the net: paying an order that a project already bears needs nothing. */
export function* projectControl({ books, content }: Proposal, effects: readonly Effect[]): Iterable<Message> {
  for (const [project, net] of byProject(effects)) {
    const row = present(books.reference('PROJ', { project }), 'the project of a sound line');
    yield* underCeiling(row, spending(books.spentOn(project)), spending(net));
    yield* withinTerm(row, content.date, spending(net));
  }
}
