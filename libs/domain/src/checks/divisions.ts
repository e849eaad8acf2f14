import { reaches } from '../access';
import { everyLine, type Proposal } from '../documents/proposal';
import { ZERO } from '../money';
import { isUnchanged } from '../reference/patch';
import { present } from '../refusal';
import { fault, type Message } from './messages';

/**
 * The fault of touching money or property in a division that is beyond the entry's author. Whoever last saved the entry
 * is spending the money, whoever runs it. `subject` reads on into "in division 36".
 */
export function outsideDivision(
  { books, entry }: Proposal,
  divisions: readonly string[],
  subject: string,
  at?: Pick<Message, 'line' | 'field'>,
): Message[] {
  const author = present(books.reference('USER', { user: entry.savedBy }), `user ${entry.savedBy}`);
  const beyond = divisions.find((division) => !reaches(author, division));
  if (beyond === undefined) return [];
  const remedy = at?.line === undefined ? 'Have a clerk' : 'Correct the coding, or have a clerk';
  const text =
    `${subject} in division ${beyond}, and ${author.user} may spend in ${author.divisions.join(', ')}. ` +
    `${remedy} of ${new Set(divisions).size > 1 ? 'all its divisions' : 'that division'} save the entry.`;
  return [fault('OUTSIDE_DIVISION', text, at)];
}

/** For the lines that an entry adds or changes. Those of an appropriation or apportionment have no division. */
export function* ownDivisions(proposal: Proposal): Iterable<Message> {
  for (const { before, after, difference } of everyLine(proposal)) {
    const { line, coding } = after;
    const isRepeat = proposal.content.action === 'M' && difference === ZERO && isUnchanged(before, after);
    if (coding.division === '' || isRepeat) continue;
    yield* outsideDivision(proposal, [coding.division], `Line ${line} is`, { line, field: 'division' });
  }
}
