import {
  isUnchanged,
  lineOf,
  present,
  voidedPayment,
  yearOf,
  ZERO,
  type Day,
  type Document,
  type DocumentLine,
  type EventOf,
  type ReferenceChange,
  type Revision,
  type Withholding,
} from '@fisc/domain';
import type { Projection, Step } from '../projection';
import { keepAsFiled } from './recipients';
import * as tables from './tables';
import { WorkingSet } from './working-set';

const { PAID_LINES, RECODINGS, TALLIES, TAX_YEARS } = tables;

const NOTHING_WITHHELD = { withheld: ZERO, withheldUnder: null };

type Paid = Pick<DocumentLine, 'line' | 'amount'> & Partial<Pick<DocumentLine, 'coding' | 'category1099'>>;

function putPaid(set: WorkingSet, document: Document, date: Day, paid: Paid, withholding?: Withholding): void {
  const { id, header } = document;
  const { line, amount, coding, category1099 } = paid;
  set.put({
    year: yearOf(date),
    id,
    line,
    vendor: present(header.vendor, `the vendor of ${id}`),
    date,
    boc: coding?.boc ?? null,
    amount,
    chosen: set.books.recoding(document, line) ?? category1099 ?? null,
    withheld: withholding?.amount ?? ZERO,
    withheldUnder: withholding?.category ?? null,
  });
}

function vouchersPaid(set: WorkingSet, { date, vouchers }: EventOf<'VouchersPaid'>['data']): void {
  for (const { id, interest, withholding } of vouchers) {
    const voucher = present(set.books.document(id), id);
    const withheld = new Map(withholding.map((each) => [each.line, each]));
    for (const line of voucher.lines) putPaid(set, voucher, date, line, withheld.get(line.line));
    if (interest !== ZERO) putPaid(set, voucher, date, { line: 0, amount: interest });
  }
}

function paymentVoided(set: WorkingSet, payment: string, revisions: readonly Revision[]): void {
  const year = yearOf(present(set.books.payment(payment), payment).date);
  for (const { id, lines } of revisions.map((revision) => revision.after)) {
    for (const line of [0, ...lines.map((each) => each.line)]) set.remove({ year, id, line });
  }
}

function disbursed(set: WorkingSet, { before, after }: Revision): void {
  const { id, header } = after;
  for (const line of after.lines) {
    if (header.state !== 'live') set.remove({ year: yearOf(header.date), id, line: line.line });
    else if (before?.header.state !== 'live' || lineOf(before, line.line) !== line)
      putPaid(set, after, header.date, line);
  }
}

/** Only what bears on a 1099 is reworked, and only for the vendor, object class or year that changed. */
function referenceChanged(set: WorkingSet, change: ReferenceChange): void {
  const differs = <Row extends object>(before: Row | null, after: Row, ...fields: (keyof Row)[]): boolean =>
    before !== null && fields.some((field) => !isUnchanged(before[field], after[field]));

  if (change.table === 'VEND') {
    const { before, after } = change;
    if (differs(before, after, 'cardIssuer', 'ownership')) set.reclassify({ vendor: after.vendor });
    if (!differs(before, after, 'name', 'address', 'tin', 'tinType', 'ownership')) return;
    for (const tally of set.rows.list(TALLIES, { vendor: after.vendor })) set.touch(tally);
  } else if (change.table === 'BOCT') {
    if (differs(change.before, change.after, 'category1099', 'reimbursement'))
      set.reclassify({ boc: change.after.boc });
  } else if (change.table === 'BOXT') {
    const years = [change.after.year, change.after.year + 1];
    for (const tally of years.flatMap((year) => set.rows.list(TALLIES, { year }))) set.touch(tally);
  }
}

function yearChanged(set: WorkingSet, event: EventOf<'TaxYearFrozen' | 'TaxYearReopened' | 'TaxYearFiled'>): void {
  const { rows, books } = set;
  const { year } = event.data;
  const { filings } = books.taxYear(year);
  const [frozen, isFiled] = [event.type === 'TaxYearFrozen', event.type === 'TaxYearFiled'];
  if (isFiled) keepAsFiled(rows, year, filings > 0);
  rows.put(TAX_YEARS, { year, frozen, filings: filings + Number(isFiled), updatedBy: event.user, updatedAt: event.at });
  if (frozen) return;
  for (const tally of rows.list(TALLIES, { year })) {
    set.touch(tally, { isStale: false });
    if (tally.isStale) set.reclassify({ vendor: tally.vendor, year });
  }
}

function recoded(set: WorkingSet, { data, user, at }: EventOf<'PaidLineRecoded'>): void {
  const { id, line, category, reason } = data;
  const entered = set.books.document(id)?.entered ?? 0;
  set.rows.put(RECODINGS, { id, line, category, reason, updatedBy: user, updatedAt: at, entered });
  set.put({ ...present(set.rows.get(PAID_LINES, data), `line ${line} of ${id}`), chosen: category });
}

function workOf({ event, revisions }: Step): ((set: WorkingSet) => unknown) | undefined {
  switch (event.type) {
    case 'VouchersPaid':
      return (set) => vouchersPaid(set, event.data);
    case 'ReferenceChanged':
      return (set) => referenceChanged(set, event.data);
    case 'PaidLineRecoded':
      return (set) => recoded(set, event);
    case 'OutsidePaymentAdded': {
      const { year, vendor, amount, category: chosen } = event.data;
      const id = `ADJ-${event.position}`;
      return (set) =>
        set.put({ year, id, line: 1, vendor, date: null, boc: null, amount, chosen, ...NOTHING_WITHHELD });
    }
    case 'RecipientCorrected':
      return (set) => set.touch(event.data, { correction: event.data.correction });
    case 'TaxYearFrozen':
    case 'TaxYearReopened':
    case 'TaxYearFiled':
      return (set) => yearChanged(set, event);
    default: {
      const [own, payment] = [revisions[0], voidedPayment(event)];
      if (payment !== undefined) return (set) => paymentVoided(set, payment, revisions.slice(1));
      return own?.after.header.kind === 'disbursement' ? (set) => disbursed(set, own) : undefined;
    }
  }
}

export const form1099: Projection = {
  version: 1,
  tables: Object.values(tables),
  apply(step) {
    const work = workOf(step);
    if (!work) return;
    const set = new WorkingSet(step.rows, step.books);
    work(set);
    set.finish();
  },
};
