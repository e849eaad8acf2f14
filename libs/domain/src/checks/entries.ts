import { hasBegun } from '../calendar';
import { declaredFields } from '../documents/declared-fields';
import type { Check, Proposal } from '../documents/proposal';
import { matchesTicket } from '../lifecycle/batches';
import { netOf } from '../lifecycle/entry';
import { orReopen } from '../lifecycle/periods';
import { abs, minus, spell, ZERO } from '../money';
import { ownDivisions } from './divisions';
import { codeFault, fault, type Message } from './messages';
import { drawChecks } from './open-items';
import { knownVendor, sameVendor } from './vendors';

function* rightAction({ books, entry: { id }, content, type, original }: Proposal): Iterable<Message> {
  const state = books.document(id)?.header.state;
  if (content.action === 'E') {
    if (!type.active) yield codeFault(type, 'DOCT', type.code, { field: 'code' });
    if (state === undefined || state === 'cancelled') return;
    yield fault('DOCUMENT_EXISTS', `${id} is already accepted. Use action M to change it, or give another ID.`);
  } else if (!original) {
    const why = state === undefined ? 'has not been accepted' : `is ${state}`;
    yield fault('DOCUMENT_NOT_FOUND', `${id} ${why}, so there is nothing to change. Check the ID.`);
  }
}

function* soundTotals({ content, type, kind, isPriced }: Proposal): Iterable<Message> {
  const { action, lines, total } = content;
  if (action === 'E' && lines.length === 0 && kind.lines) {
    yield fault('NO_LINES', 'A new document needs at least one line.');
    return;
  }
  if (action === 'X' || !isPriced || lines.some((line) => line.amount === undefined)) return;
  const net = netOf(content);
  if (total !== undefined && abs(total) !== abs(net)) {
    const gap = spell(abs(minus(abs(total), abs(net))));
    const text = `The total is ${spell(total)} and the lines add up to ${spell(net)}, ${gap} apart. Correct either.`;
    yield fault('TOTAL_MISMATCH', text, { field: 'total' });
  }
  if (type.balanced && net !== ZERO) {
    const text = `The lines of type ${type.code} must add up to zero, and these leave ${spell(net)}. Offset that.`;
    yield fault('NOT_BALANCED', text);
  }
}

function* postableDate({ books, today, content: { date, period }, original }: Proposal): Iterable<Message> {
  if (date > today) {
    const text = `The date ${date} is after today, ${today}. Correct it, or schedule the entry for that day.`;
    yield fault('FUTURE_DATE', text, { field: 'date' });
  } else if (!hasBegun(period, today, books.settings().fiscalYearStartMonth)) {
    yield fault('FUTURE_DATE', `Period ${period} has not begun by ${today}. Give an earlier one.`, { field: 'period' });
  }
  if (books.isClosed(period)) {
    const text = `Period ${period} is closed. Give an open period${orReopen(books, period, 'ask a controller to reopen it')}.`;
    yield fault('PERIOD_CLOSED', text, { field: 'period' });
  }
  if (original && date < original.header.date) {
    const text = `The date ${date} is before ${original.id}'s own, ${original.header.date}. Give that day or a later one.`;
    yield fault('BEFORE_ORIGINAL', text, { field: 'date' });
  }
}

/** The checks that every entry gets, whatever its kind. */
export const entryChecks: readonly Check[] = [
  rightAction,
  knownVendor,
  sameVendor,
  declaredFields,
  (proposal) => proposal.faults,
  soundTotals,
  postableDate,
  ownDivisions,
  ...drawChecks,
  matchesTicket,
];
