import { divisionOf, ZERO, type EntryLine, type FeedBook, type Money } from '@fisc/domain';
import type { Line } from '../fixed-width/lines';
import type { Parcel, Problem } from '../imports/reader';
import { hasOrder, isGiven, readClaim, RECORDS_A_CLAIM, type Claim, type Funding } from './core-claims';
import { partiesOf } from './core-vendors';
import { charged, divisionForId, NO_DIVISION } from './cross-walk';
import { Bypass, recordsOf, refusedFile, runsOf, withBooks, type Feed, type Translation } from './feed';
import { OpenOrder } from './liquidation';

type VoucherLine = Partial<EntryLine>;

interface Voucher {
  readonly code: 'PV' | 'NO';
  readonly header: object;
  readonly lines: VoucherLine[];
}

/** Fisc's coding has no place for these, so they ride in the line's description, where the extract finds them. */
const describe = ({ product, cfda }: Funding): string => `Product ${product}${cfda === '' ? '' : `, CFDA ${cfda}`}`;
export const DESCRIBED = /^Product (\S{1,2})(?:, CFDA (\S{1,9}))?$/;

async function linesOf(
  book: FeedBook | undefined,
  funding: Funding,
  amount: Money,
  order?: OpenOrder,
): Promise<VoucherLine[]> {
  const { row, fund, appropriationLine, activity, subActivity, object, fundingType, poLine } = funding;
  const sent = {
    row,
    feeder: 'CORE',
    account: `${fund}${appropriationLine}-${activity}${subActivity}`,
    object,
  } as const;
  const found = await withBooks(book, (books) => charged(books, sent));
  const coding = { ...found.coding, bfy: found.coding.bfy ?? 2000 + Number(funding.budgetReference) };
  const category1099 = funding.flag1099 === 'Y' ? (found.category1099 ?? 'services') : 'none';
  const common = { category1099, description: describe(funding) } as const;

  const lines = order?.linesCoded(coding).filter((line) => poLine === 0 || line === poLine) ?? [];
  const isOwnCharge = fundingType === '1' || (fundingType === '3' && lines.length === 0 && poLine === 0);
  if (!order || isOwnCharge) return [{ ...coding, amount, ...common }];
  if (lines.length === 0) {
    throw new Bypass(row, `${order.document.id} has no line ${poLine === 0 ? '' : `${poLine} `}with this funding.`);
  }
  return order.draw(lines, amount).map((draw) => ({ ...draw, ...common }));
}

/** Only the claim's last voucher on the order is final, since it shuts out any that is accepted after it. */
function closeOrder(vouchers: readonly Voucher[], order: OpenOrder): void {
  const lines = vouchers.findLast(({ code }) => code === 'PV')?.lines;
  if (!lines) return;
  const untouched = order.openLines.filter((refLine) => !lines.some((line) => line.refLine === refLine));
  lines.push(...untouched.map((refLine) => ({ ref: order.document.id, refLine, amount: ZERO })));
  for (const line of lines) Object.assign(line, { final: true });
}

/** A voucher for each payee and invoice. `orders` has what the file's earlier claims have left of each. */
async function translate(
  claim: Claim,
  book: FeedBook | undefined,
  orders: Map<string, OpenOrder>,
): Promise<Translation> {
  const { header, payees } = claim;
  const { row, agency, fiscalYear, claimNumber, orderNumber } = header;
  const order =
    book && hasOrder(header)
      ? (orders.get(orderNumber) ?? (await OpenOrder.numbered(book, orderNumber, row))).copy()
      : undefined;
  const [notes, byInvoice]: [string[], Map<string, Voucher>] = [[], new Map<string, Voucher>()];

  for (const payee of payees.length > 0 ? payees : [undefined]) {
    const parties = await partiesOf(book, claim, payee, notes);
    for (const funding of claim.funding) {
      const { invoice, invoiceDate } = funding;
      const lines = await linesOf(book, funding, payee && payees.length > 1 ? payee.amount : funding.amount, order);
      const code = lines[0]?.ref === undefined ? 'NO' : 'PV';
      const key = `${parties.vendor} ${code} ${invoice}`;
      const particulars = { ...parties, invoice: invoice || undefined, invoiceDate: invoiceDate || undefined };
      const voucher = byInvoice.get(key) ?? { code, header: particulars, lines: [] };
      voucher.lines.push(...lines);
      byInvoice.set(key, voucher);
    }
  }
  const vouchers = [...byInvoice.values()];
  if (order && (header.partialOrFinal === 'F' || header.claimType === 'T')) closeOrder(vouchers, order);
  if (order) orders.set(orderNumber, order);
  if (isGiven(header.outsideOrder)) notes.push('Its outside order liquidates nothing.');

  const parcels = vouchers.map(({ code, header: particulars, lines }, at): Parcel => {
    const [{ ref, division = NO_DIVISION } = {}] = lines;
    const id = `${code}-${ref === undefined ? divisionForId(row, division) : divisionOf(ref)}-${agency}${fiscalYear}${claimNumber}-${at + 1}`;
    const body = { id, ...particulars, description: `Claim #${claimNumber}`, lines };
    return { into: 'documents', row, part: vouchers.length > 1 ? `voucher ${at + 1}` : undefined, body };
  });
  return { parcels, notes };
}

const claimOf = ({ text }: Line): string => text.slice(2, 12);
const beginsClaim = (line: Line, first: Line): boolean => line.text[1] === '1' || claimOf(line) !== claimOf(first);

export const coreVouchers: Feed = {
  permissions: ['enter documents'],
  opening: /^[MA]1\d{10}.{10}\d\d[PF]\d{9}[+-]\d{11}\.\d\d/,
  async *units(upload, book) {
    let hasClaim = false;
    for await (const { text } of recordsOf(upload)) hasClaim ||= /^[MA]1\d{10}/.test(text);
    if (!hasClaim) throw refusedFile('The file has no claim header, which begins M1 or A1. Is it of another format?');

    const orders = new Map<string, OpenOrder>();
    for await (const lines of runsOf(recordsOf(upload), beginsClaim, RECORDS_A_CLAIM)) {
      const problems: Problem[] = [];
      const [claim, [{ row, text }]] = [readClaim(lines, problems), lines];
      const name = /^[MA][1-4]\d{10}/.test(text) ? `Claim ${text.slice(2, 5)}-${text.slice(5, 12)}` : 'Not a claim';
      const sound = claim && {
        key: `CORE ${claim.header.agency} ${claim.header.fiscalYear} ${claim.header.claimNumber}`,
        translate: () => translate(claim, book, orders),
      };
      yield {
        row,
        name,
        amount: claim?.header.total ?? null,
        problems,
        sound: problems.length > 0 ? undefined : sound,
      };
    }
  },
};
