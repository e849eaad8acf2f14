import { type Books, fiscalYearOn } from '../books';
import type { Day } from '../calendar';
import { amountOf, type Document, isLive, payeeOf } from '../documents/document';
import { dueDateOf } from '../kinds/voucher';
import { isOfPriorYear } from '../ledger/prior-years';
import { exceeds, isNegative, isPositive, max, min, type Money, negate, plus, ZERO } from '../money';
import type { Vendor } from '../reference/records';
import { present } from '../refusal';
import { type Claim, isPayable, objectionTo, type Terms } from './claims';
import { lateInterest } from './interest';
import { type Charge, gathered, netPaid, type PaidVoucher, type Payment } from './payment';
import { withheldFrom, withholdingOn, withholdingOnly } from './withholding';

const LINES_AN_INSTALMENT = 300;

/**
 * Part of a payment: all of it, unless the vendor has hundreds of vouchers. The first part takes every credit memo and
 * enough to cover them, so the payment is sound after any number of parts, and those left can wait for another run.
 */
export interface Instalment extends Pick<Payment, 'gross' | 'interest' | 'withheld' | 'outlays' | 'interestCharges'> {
  readonly vouchers: readonly PaidVoucher[];
  /** Where in the claim the next part begins. */
  readonly next: number;
}

function supplierOf(books: Books, { id, header: { vendor = '' } }: Document): Vendor {
  return present(books.reference('VEND', { vendor }), `the vendor of ${id}`);
}

function stillOwed(books: Books, terms: Terms, vendor: string, id: string): Document | undefined {
  const voucher = books.document(id);
  if (!isLive(voucher)) return undefined;
  const { header } = voucher;
  // Assigning a voucher is no way round a hold on its vendor.
  const isHeld = header.payee !== undefined && objectionTo(supplierOf(books, voucher)) !== undefined;
  const isOwed = payeeOf(header) === vendor && header.payment === undefined && !isHeld;
  return isOwed && isPayable(terms, { date: header.date, dueDate: dueDateOf(header) }) ? voucher : undefined;
}

class Gathering {
  readonly vouchers: PaidVoucher[] = [];
  readonly outlays: Charge[] = [];
  readonly interestCharges: Charge[] = [];
  gross = ZERO;
  interest = ZERO;
  withholdable = ZERO;

  constructor(
    private readonly books: Books,
    private readonly date: Day,
    private readonly vendor: Vendor,
  ) {}

  /** Whether credit memos, and the withholding that they give back, are covered. */
  get isSound(): boolean {
    const { gross, interest, withholdable } = this;
    return isPositive(gross) && !isNegative(withholdable) && !exceeds(withholdable, plus(gross, interest));
  }

  add(voucher: Document): void {
    const { books } = this;
    const vendor = voucher.header.payee === undefined ? this.vendor : supplierOf(books, voucher);
    const amount = amountOf(voucher);
    this.gross = plus(this.gross, amount);
    // Credit memos come first, so the running sum shows how much of this voucher they leave.
    const interest = this.interestOn(voucher, vendor, min(amount, this.gross));
    const paid = { id: voucher.id, amount, interest, withholding: withholdingOn(books, vendor, voucher) };
    this.vouchers.push(paid);
    this.interest = plus(this.interest, interest);
    this.withholdable = plus(this.withholdable, withheldFrom(paid));

    for (const { coding, amount } of voucher.lines) {
      this.outlays.push({ coding: { ...coding, division: '', org: '', program: '', boc: '' }, amount });
    }
    if (interest === ZERO) return;
    const first = present(voucher.lines[0], `a line on ${voucher.id}`);
    const boc = books.settings().interestBoc;
    const year = fiscalYearOn(books, this.date);
    const isUpward = isOfPriorYear(books, voucher.header, first, year) || undefined;
    this.interestCharges.push({ coding: { ...first.coding, boc }, amount: interest, isUpward });
  }

  private interestOn({ header }: Document, supplier: Vendor, principal: Money): Money {
    // A government earns none, so it has none to assign.
    const isGovernment = supplier.ownership === 'government' || this.vendor.ownership === 'government';
    if (isGovernment || !isPositive(principal)) return ZERO;
    // A void does not make a voucher later than it was.
    const paid = header.firstPaid !== undefined && header.firstPaid < this.date ? header.firstPaid : this.date;
    const due = dueDateOf(header);
    return paid > due ? lateInterest(principal, due, paid, this.books.interestRates()) : ZERO;
  }
}

/** The part of a claim that begins at `start`. Each voucher is looked at afresh, so none is ever paid twice. */
export function instalmentOf(books: Books, terms: Terms, claim: Claim, start: number, soFar?: Payment): Instalment {
  const vendor = present(books.reference('VEND', claim), `vendor ${claim.vendor}`);
  const gathering = new Gathering(books, terms.date, vendor);
  let next = start;
  for (const id of claim.vouchers.slice(start)) {
    const isLong = gathering.outlays.length >= LINES_AN_INSTALMENT || next - start >= LINES_AN_INSTALMENT;
    if (isLong && (gathering.isSound || gathering.vouchers.length === 0)) break;
    next += 1;
    const voucher = stillOwed(books, terms, claim.vendor, id);
    if (voucher && (!soFar || !isNegative(amountOf(voucher)))) gathering.add(voucher);
  }

  const { gross, interest } = gathering;
  // The whole payment's withholding is kept between zero and the whole payment.
  const [least, room] = soFar ? [negate(soFar.withheld), netPaid(soFar)] : [ZERO, ZERO];
  const withheld = max(least, min(gathering.withholdable, plus(room, plus(gross, interest))));
  return {
    gross,
    interest,
    withheld,
    outlays: gathered(gathering.outlays),
    interestCharges: gathered(gathering.interestCharges),
    vouchers: withholdingOnly(gathering.vouchers, withheld),
    next,
  };
}
