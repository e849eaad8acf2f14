import { yearOf } from '../calendar';
import type { DocumentLine } from '../documents/document';
import { type Check, everyLine, type Proposal } from '../documents/proposal';
import { hasExpired, hasLapsed } from '../funds/expiry';
import { isPositive } from '../money';
import { fault, type Message } from './messages';

/** No fund is spent before its year, and none takes a line that `obligates` it anew once it has expired. */
export function fundAvailable({ obligates }: { obligates: (line: DocumentLine) => boolean }): Check {
  return function* (proposal) {
    const { books, content, year } = proposal;
    for (const { before, after } of everyLine(proposal)) {
      const fund = books.reference('FUND', after.coding);
      if (!fund) continue;
      const { line } = after;
      if (yearOf(content.period) < fund.bfy) {
        const text =
          `Line ${line} charges fund ${fund.fund} of ${fund.bfy} in period ${content.period}, before that year. ` +
          "Charge this year's fund, or wait.";
        yield fault('FUND_NOT_AVAILABLE', text, { line, field: 'bfy' });
      } else if (!before && isPositive(after.amount) && obligates(after) && hasExpired(fund, year)) {
        const text =
          `Line ${line} charges fund ${fund.fund} of ${fund.bfy}, which takes nothing new after fiscal year ` +
          `${fund.lastYear ?? ''}, and this entry is of ${year}. Charge a current fund.`;
        yield fault('FUND_NOT_AVAILABLE', text, { line, field: 'bfy' });
      }
    }
  };
}

/** What a year's close has released can never be committed again. */
export function* notLapsed({ books, changes }: Proposal): Iterable<Message> {
  for (const { before, after, difference } of changes) {
    const { line, coding } = after;
    if (!before || !isPositive(difference) || !hasLapsed(books, coding)) continue;
    const text =
      `Line ${line} is in fund ${coding.fund} of ${coding.bfy}, whose commitments were released when its last year ` +
      'was closed. Put the increase on a new line, in a current fund.';
    yield fault('FUND_NOT_AVAILABLE', text, { line, field: 'bfy' });
  }
}
