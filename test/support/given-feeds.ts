import { recordOf } from '../../libs/formats/src/fixed-width/write';
import { CLAIM_FUNDING, CLAIM_HEADER, CLAIM_PAYEE } from '../../libs/formats/src/feeds/core-layouts';
import * as famis from '../../libs/formats/src/feeds/famis-layouts';
import * as files from './files';
import { CODING, TODAY, VENDOR, YEAR } from './served-agency';

export const STUDENT = { ssn: '000554321', account: '770012349876' };

const BLANKS = { number: 0, money: '0.00', decimal: '0.00' };

/** A record with the fields given, and the rest blank. */
const record = (layout, values): string =>
  recordOf(layout, {
    ...Object.fromEntries(layout.fields.map(([key, { kind }]) => [key, BLANKS[kind] ?? ''])),
    ...values,
  });

export const fileOf = (...records: (string | string[])[]) => `${records.flat().join('\n')}\n`;

/** Arrives a few bytes at a time. */
export const uploadOf = (file: string | Buffer, piece = 97) => files.uploadOf(file, piece);

/** A claim of the furnished agency's vendor, which is found by its TIN. */
export function claim(number: number, total: string, { header = {}, funding = [{}], payees = [{}] } = {}): string[] {
  const key = { transactionType: 'M', agency: '123', claimNumber: String(number).padStart(7, '0') };
  const vendor = { tin: VENDOR.tin, name: 'Example Gravel' };
  const year = String(YEAR).slice(2);
  const charge = { fund: '100', appropriationLine: '01', budgetReference: year, activity: '10', subActivity: '00001' };
  const rest = { object: CODING.boc, product: '07', fundingType: '1', separateCheck: 'N', flag1099: 'N' };
  return [
    record(CLAIM_HEADER, {
      ...key,
      ...vendor,
      fiscalYear: year,
      partialOrFinal: 'P',
      claimType: 'N',
      total,
      ...header,
    }),
    ...funding.map((more) => record(CLAIM_FUNDING, { ...key, ...charge, ...rest, amount: total, ...more })),
    ...payees.map((more) => record(CLAIM_PAYEE, { ...key, ...vendor, zip: '66000', amount: total, ...more })),
  ];
}

export const cardHeader = (count: number, total: string) =>
  record(famis.CARD_HEADER, { count, total, agency: '123', date: TODAY });

export function cardCharge(transactionId: string, amount: string, more = {}): string {
  const coding = { account: '200100', supportAccount: '00000', object: CODING.boc };
  return record(famis.CARD_DETAIL, {
    ...coding,
    amount,
    description: 'Trail signs',
    transactionId,
    memoBank: '01000',
    ...more,
  });
}

export function studentHeader(batchReference: string, count = 0, amount = '0.00'): string {
  const fixed = { batchDate: TODAY, description: 'Stipends', listOption: 'N', bank: '01000' };
  return record(famis.STUDENT_HEADER, { ...fixed, batchReference, count, amount });
}

export function studentPayment(amount: string, { ssn = STUDENT.ssn, bank = {}, voucher = {} } = {}): string[] {
  const vendorId = `2${ssn}0`;
  const ach = { routingNumber: '011000015', bankAccount: STUDENT.account, accountType: 'C', achType: 'PPD' };
  const coding = { account: '200100', supportAccount: '00000', object: CODING.boc, bank: '01000', reference4: 'R1' };
  const dates = { invoiceDate: TODAY, dueDate: TODAY };
  return [
    record(famis.STUDENT_VENDOR, {
      vendorId,
      name: 'Example, Student',
      city: 'Sampleton',
      state: 'KS',
      vendorType: 'ST',
    }),
    record(famis.STUDENT_ADDRESS, { vendorId, address1: '2 Example Road' }),
    record(famis.STUDENT_BANK, { vendorId, ...ach, prenoteOverride: 'Y', ...bank }),
    record(famis.STUDENT_VOUCHER, {
      vendorId,
      voucherPrefix: '7',
      description: 'Stipend',
      amount,
      ...coding,
      ...dates,
      ...voucher,
    }),
  ];
}
