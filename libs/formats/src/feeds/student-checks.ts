import { hasBegun, parseBatch, periodOf, plus, Refusal, spell, ZERO } from '@fisc/domain';
import type { Books, FeedBook, Money } from '@fisc/domain';
import { defineLayout } from '../fixed-width/layout';
import type { Line } from '../fixed-width/lines';
import { readRecord, type Numbered } from '../fixed-width/read';
import type { Parcel, Problem, Upload } from '../imports/reader';
import { charged, divisionForId } from './cross-walk';
import { STUDENT_AMOUNT, STUDENT_HEADER, STUDENT_VOUCHER } from './famis-layouts';
import { Bypass, maskedTin, recordsOf, refusedAt, refusedFile, runsOf, withBooks } from './feed';
import type { Feed, Translation } from './feed';
import { readPayment, RECORDS_A_PAYMENT, type StudentPayment } from './student-payments';

type Header = Numbered<typeof STUDENT_HEADER>;

const VOUCHER_AMOUNT = defineLayout('141 record', STUDENT_AMOUNT.start + STUDENT_AMOUNT.width - 1, {
  amount: STUDENT_AMOUNT,
});

/** What a line adds to the control total, even if the rest of it cannot be read. */
function amountIn(line: Line, problems: Problem[]): Money | undefined {
  if (!line.text.startsWith('141')) return ZERO;
  const start = { row: line.row, text: line.text.slice(0, VOUCHER_AMOUNT.length).replace(/[^ -~]/g, '?') };
  return (readRecord(STUDENT_VOUCHER, line, []) ?? readRecord(VOUCHER_AMOUNT, start, problems))?.amount;
}

/** Reads the file through, and holds it to its header's count and amount, where it gives them. */
async function controlled(upload: Upload): Promise<Header> {
  const problems: Problem[] = [];
  let [header, count, amount]: [Header | undefined, number, Money] = [undefined, 0, ZERO];
  for await (const line of recordsOf(upload)) {
    if (!header) header = readRecord(STUDENT_HEADER, line, problems);
    else [count, amount] = [count + 1, header.amount === ZERO ? ZERO : plus(amount, amountIn(line, problems) ?? ZERO)];
    if (problems.length > 0) break;
  }
  if (!header || problems.length > 0) throw refusedAt(problems);
  if (parseBatch(header.batchReference) === undefined)
    throw refusedFile('The batch reference must be letters and digits.');
  if (header.count !== 0 && header.count !== count) {
    throw refusedFile(`The header counts ${header.count} transactions, and the file has ${count}.`);
  }
  if (header.amount !== amount) {
    throw refusedFile(`The header's amount is ${spell(header.amount)}, but the vouchers add up to ${spell(amount)}.`);
  }
  return header;
}

async function admit(book: FeedBook, { batchReference, batchDate }: Header, key: string): Promise<void> {
  if ((await book.loadedUnder(key))?.isThisFile === false) {
    const text = `Batch ${batchReference} of ${batchDate} was loaded from another file. Send what it lacks under a new batch reference.`;
    throw new Refusal('DUPLICATE_ENTRY', text);
  }
  const isOpen = await book.read((books) => {
    const { fiscalYearStartMonth } = books.settings();
    const period = periodOf(batchDate, fiscalYearStartMonth);
    return hasBegun(period, book.today, fiscalYearStartMonth) && !books.isClosed(period);
  });
  if (!isOpen) throw refusedFile(`The batch date, ${batchDate}, is in a month that is closed or has not begun.`);
}

/** The feeder's vendor id holds an SSN, so it cannot be the code that every user sees. */
const vendorCode = (book: FeedBook | undefined, id: string): string =>
  `ST-${book?.pseudonym(`student ${id}`).slice(0, 12).toUpperCase() ?? maskedTin(id.slice(0, -1))}`;

function vendorParcel(code: string, { vendor, street, bank }: StudentPayment, isNew: boolean): Parcel {
  const { row, name, city, state, zip, country } = vendor;
  const { routingNumber: routing, bankAccount: account } = bank;
  const [line1, ...rest] = street;
  const body = {
    vendor: code,
    name,
    tin: vendor.tin || vendor.vendorId.slice(1, 10),
    tinType: 'SSN',
    ownership: isNew ? 'individual' : undefined,
    address: {
      line1,
      line2: rest.join(', ') || null,
      city: country === '' ? city : `${city}, ${country}`,
      state,
      zip: zip || null,
    },
    bank: routing === '' ? null : { routing, account, type: bank.accountType === 'S' ? 'savings' : 'checking' },
    // Only an admin clears it, by hand.
    byCheck: bank.achOverride === 'Y' || undefined,
  };
  return { into: 'VEND', row, body, rowOf: (field) => (field.startsWith('bank') ? bank.row : undefined) };
}

function translate(
  book: FeedBook | undefined,
  books: Books | undefined,
  header: Header,
  payment: StudentPayment,
): Translation {
  const { row, account, supportAccount, object, amount, alternateVendor } = payment.voucher;
  const { voucherPrefix, invoice, invoiceDate, dueDate, description, reference4, achOverride } = payment.voucher;
  const isKnown = (vendor: string): boolean => !books || books.reference('VEND', { vendor }) !== undefined;
  const vendor = vendorCode(book, payment.vendor.vendorId);
  const payee =
    alternateVendor === ''
      ? undefined
      : [vendorCode(book, alternateVendor), alternateVendor.toUpperCase()].find(isKnown);
  if (alternateVendor !== '' && payee === undefined) throw new Bypass(row, 'The alternate vendor is not on file.');

  const { coding, category1099 = 'other' } = charged(books, {
    row,
    feeder: 'FAMIS',
    account: `${account}-${supportAccount}`,
    object,
  });
  const awaitsPrenote = payment.bank.routingNumber !== '' && payment.bank.prenoteOverride !== 'Y';
  const body = {
    id: `NO-${divisionForId(row, coding.division)}-${voucherPrefix}#`,
    batch: header.batchReference,
    date: header.batchDate,
    vendor,
    payee,
    byCheck: achOverride === 'Y' || awaitsPrenote || undefined,
    invoice: invoice || undefined,
    invoiceDate,
    dueDate,
    description,
    lines: [
      {
        ...coding,
        amount,
        description: reference4,
        category1099: payment.vendor.flag1099 === 'Y' ? category1099 : undefined,
      },
    ],
  };
  const isByCheck =
    body.byCheck ??
    (payment.bank.routingNumber === '' ||
      payment.bank.achOverride === 'Y' ||
      books?.reference('VEND', { vendor })?.byCheck);
  return {
    kind: payee !== undefined ? 'To an alternate vendor' : isByCheck ? 'By check' : 'By ACH',
    parcels: [vendorParcel(vendor, payment, !books?.reference('VEND', { vendor })), { into: 'documents', row, body }],
  };
}

const beginsPayment = ({ text }: Line): boolean => text.startsWith('121');

export const studentChecks: Feed = {
  permissions: ['administer the book', 'enter documents'],
  opening: /^\$\$#.{6}\d{8}/,
  async *units(upload, book) {
    const header = await controlled(upload);
    const key = `STUDENT ${header.batchReference.toUpperCase()} ${header.batchDate}`;
    if (book) await admit(book, header, key);

    const banks = new Map<string, string>();
    const begins = (line: Line, first: Line): boolean => first.row === header.row || beginsPayment(line);
    for await (const lines of runsOf(recordsOf(upload), begins, RECORDS_A_PAYMENT)) {
      const [{ row }] = lines;
      if (row === header.row) continue;
      const problems: Problem[] = [];
      const payment = readPayment(lines, problems);
      const translateIt = async (sent: StudentPayment): Promise<Translation> => {
        const translation = await withBooks(book, (books) => translate(book, books, header, sent));
        const [{ vendorId }, bank] = [sent.vendor, `${sent.bank.routingNumber} ${sent.bank.bankAccount}`];
        const differs = (banks.get(vendorId) ?? bank) !== bank;
        banks.set(vendorId, bank);
        return differs
          ? { ...translation, notes: ["Its bank details replace those of the student's earlier payment in this file."] }
          : translation;
      };
      yield {
        row,
        name: payment ? `Payment to ${payment.vendor.name}` : 'Payment',
        amount: lines.reduce((sum, line) => plus(sum, amountIn(line, []) ?? ZERO), ZERO),
        problems,
        sound: payment && { key, isKeyShared: true, translate: () => translateIt(payment) },
      };
    }
  },
};
