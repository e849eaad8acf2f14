import { type DocumentHeader, usageOf } from '../documents/document';
import { type Check, drawn, everyLine, type Proposal } from '../documents/proposal';
import { isPositive, min, minus, percentOf, plus, spell } from '../money';
import { fundAvailable } from './fund-years';
import { billsWhatArrived } from './match';
import { fault, type Message } from './messages';
import { someVendor, realVendor } from './vendors';

/** An invoice number as it is compared: its letters and digits, in one case. */
export function invoiceKey({ invoice }: DocumentHeader): string {
  return (invoice ?? '')
    .normalize('NFKC')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();
}

export function* vendorOfReference(proposal: Proposal): Iterable<Message> {
  const { books, header, original } = proposal;
  const vendor = (original?.header ?? header).vendor;
  for (const { after } of everyLine(proposal)) {
    const { line, ref } = after;
    const source = ref === undefined ? undefined : books.document(ref);
    if (!source || vendor === undefined || vendor === source.header.vendor) continue;
    const text =
      `Line ${line} references ${source.id}, whose vendor is ${source.header.vendor ?? 'nobody'}, not ${vendor}. ` +
      'Correct the vendor or the reference.';
    yield fault('VENDOR_MISMATCH', text, { line, field: 'vendor' });
  }
}

function* withinTolerance({ books, draws }: Proposal): Iterable<Message> {
  for (const draw of draws) {
    const { tolerancePercent, toleranceAmount } = books.settings();
    const { amount: ordered, line } = draw.after;
    const { used } = usageOf(draw.after);
    // `used` is in whole cents, so rounding the tolerance down changes no verdict.
    const tolerance = min(percentOf(ordered, tolerancePercent, 'down'), toleranceAmount);
    const excess = minus(used, plus(ordered, tolerance));
    if (!isPositive(drawn(draw)) || !isPositive(excess)) continue;
    const subject = `Line ${line} of ${draw.source.id}`;
    const text =
      `${subject} is for ${spell(ordered)}, with a tolerance of ${spell(tolerance)}, and this brings its bills to ` +
      `${spell(used)}. Lower it by ${spell(excess)}, raise the order, or ask a controller to override.`;
    yield fault('OVER_TOLERANCE', text, { line: draw.line, field: 'amount', subject, amount: excess });
  }
}

function* freshInvoice({ books, entry, content, header, original }: Proposal): Iterable<Message> {
  const invoice = invoiceKey(header);
  const isGiven = original ? invoice !== invoiceKey(original.header) : content.action === 'E';
  if (!isGiven || invoice === '' || header.vendor === undefined) return;
  const other = books.documentsInvoiced(header.vendor, invoice).find((id) => id !== entry.id);
  if (other === undefined) return;
  const text =
    `Invoice ${header.invoice ?? ''} of ${header.vendor} is already on ${other}. ` +
    'If it is not the same bill, ask a controller to override.';
  yield fault('DUPLICATE_INVOICE', text, { field: 'invoice' });
}

/** For vouchers and disbursements alike. */
export const invoiceChecks: readonly Check[] = [
  someVendor,
  realVendor,
  vendorOfReference,
  fundAvailable({ obligates: (line) => line.ref === undefined }),
  withinTolerance,
  billsWhatArrived,
  freshInvoice,
];
