import { periodOn, type Situation, typeOf } from '../books';
import type { Day } from '../calendar';
import { fundAvailable } from '../checks/fund-years';
import { fault, type Message } from '../checks/messages';
import { SPENDING_CODING } from '../coding';
import { isLive } from '../documents/document';
import { emptied } from '../documents/lines';
import { postingOf } from '../documents/posting';
import type { Proposal } from '../documents/proposal';
import type { Fact } from '../events';
import { firstOpenPeriod } from '../lifecycle/periods';
import { present } from '../refusal';
import { ALWAYS, type Kind, wholeAmount } from './kind';

function* laterReversal({ content: { action, period, reversalPeriod } }: Proposal): Iterable<Message> {
  if (action !== 'E' || (reversalPeriod !== undefined && reversalPeriod > period)) return;
  yield fault('REQUIRED', `An estimate needs a reversalPeriod later than ${period}.`, { field: 'reversalPeriod' });
}

/** An accrual at a period's end, which stands until the cycle reverses it. */
export const estimate: Kind = {
  name: 'estimate',
  types: [{ code: 'YE', name: 'Year-end estimate', approvals: ALWAYS }],
  lineTypes: ['UN', 'DE'],
  coding: () => SPENDING_CODING,
  lines: {
    holds: wholeAmount,
    account: (line) =>
      line.type === 'UN' ? { figure: 'obligated', rule: 'obligation' } : { figure: 'expended', rule: 'accrual' },
  },
  takes: { header: ['vendor', 'reversalPeriod'], line: ['type'] },
  checks: [laterReversal, fundAvailable({ obligates: () => false })],
};

/** Reverses an estimate whose time has come by `date`, unchecked, in the first open period from its own on. */
export function reverseEstimate({ books }: Situation, id: string, date: Day): Fact | undefined {
  const document = books.document(id);
  if (!isLive(document)) return undefined;
  const due = present(document.header.reversalPeriod, `the reversal period of ${id}`);
  if (periodOn(books, date) < due) return undefined;
  const period = firstOpenPeriod(books, due);

  const type = typeOf(books, id);
  const header = { ...document.header, state: 'reversed' } as const;
  const change = { books, kind: estimate, type, header, changes: document.lines.map(emptied), draws: [] };
  return { type: 'DocumentReversed', document: id, data: postingOf(change, date, period) };
}
