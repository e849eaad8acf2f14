import { divisionsOf, payeeOf } from '../documents/document';
import type { Proposal } from '../documents/proposal';
import { outsideDivision } from './divisions';
import { codeFault, fault, type Message } from './messages';

const AT_VENDOR = { field: 'vendor' };

/** A vendor that an M or X only repeats is not tested, so an inactive vendor's documents can be wound down. */
export function* knownVendor({ books, content: { action, vendor }, original }: Proposal): Iterable<Message> {
  if (vendor === undefined || vendor === original?.header.vendor) return;
  const row = books.reference('VEND', { vendor });
  const mayBeRepeat = row !== undefined && action !== 'E' && !original;
  if (!row?.active && !mayBeRepeat) yield codeFault(row, 'VEND', vendor, AT_VENDOR);
}

export function* sameVendor(proposal: Proposal): Iterable<Message> {
  const { content, original, kind } = proposal;
  if (!original || content.vendor === undefined || content.vendor === original.header.vendor) return;
  if (content.action === 'M' && kind.mayNameVendor?.(proposal)) return;
  const text =
    `The vendor of ${original.id} is ${original.header.vendor ?? 'nobody'}, not ${content.vendor}. ` +
    'To change it, cancel the document and enter it again.';
  yield fault('VENDOR_MISMATCH', text, AT_VENDOR);
}

export function* someVendor({ content: { action, vendor }, kind }: Proposal): Iterable<Message> {
  if (action === 'E' && vendor === undefined) yield fault('REQUIRED', `A new ${kind.name} needs a vendor.`, AT_VENDOR);
}

/** What is ordered or paid needs a real vendor. */
export function* realVendor({ books, content: { action, vendor } }: Proposal): Iterable<Message> {
  if (action !== 'E' || vendor === undefined || !books.reference('VEND', { vendor })?.misc) return;
  const text = `${vendor} is a miscellaneous vendor, which cannot be ordered from or paid. Name the real one.`;
  yield fault('MISC_VENDOR', text, AT_VENDOR);
}

export function* knownPayee({ books, content: { action, payee }, original }: Proposal): Iterable<Message> {
  if (action === 'X' || payee === undefined || payee === original?.header.payee) return;
  const [row, at] = [books.reference('VEND', { vendor: payee }), { field: 'payee' }];
  if (!row?.active) yield codeFault(row, 'VEND', payee, at);
  else if (row.misc) yield fault('MISC_VENDOR', `${payee} is a miscellaneous vendor. Name the real payee.`, at);
}

/** Another payee gets the money of every line, though the M changes none of them. */
export function redirectsOwnMoney(proposal: Proposal): Message[] {
  const { header, original } = proposal;
  if (!original || payeeOf(header) === payeeOf(original.header)) return [];
  return outsideDivision(proposal, divisionsOf(original), 'This changes who is paid money that is', { field: 'payee' });
}
