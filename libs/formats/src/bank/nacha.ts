import { present, type AchOrigin, type Day, type Remittance, type RunRecord } from '@fisc/domain';
import { ascii } from '../ascii';
import { recordOf } from '../fixed-width/write';
import { achBatchesOf, runNumberOf, type AchBatch, type AchEntry } from './ach-batches';
import { ADDENDA, BATCH_CONTROL, BATCH_HEADER, ENTRY, FILE_CONTROL, FILE_HEADER } from './nacha-layouts';
import { ADDENDA_LENGTH, RECORD_LENGTH, RECORDS_A_BLOCK } from './nacha-layouts';

const FILE_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const CREDIT_TO = { checking: '22', savings: '32' } as const;

/** A routing number less its check digit. */
const bankId = (routing: string): string => routing.slice(0, 8);

/** ANSI X12 segments, as the rules ask. An invoice number goes whole or not at all. */
function invoicesOf({ vouchers }: Remittance): string {
  const note = (left: number): string => (left > 0 ? `NTE**${left} MORE NOT LISTED\\` : '');
  const segments = vouchers.map(({ invoice, id }) => `RMR*IV*${ascii(invoice ?? id).replace(/[*\\~]/g, ' ')}\\`);
  if (segments.join('').length <= ADDENDA_LENGTH) return segments.join('');
  let [listed, left] = ['', segments.length];
  for (const segment of segments) {
    if ((listed + segment + note(left - 1)).length <= ADDENDA_LENGTH) [listed, left] = [listed + segment, left - 1];
  }
  return listed + note(left);
}

function entryRecords({ remittance, bank, cents, trace }: AchEntry, originBank: string): string[] {
  const { payment, name, vendor } = remittance;
  const payee = /[A-Z0-9]/.test(ascii(name)) ? name : vendor;
  const { type, routing, account } = bank;
  return [
    recordOf(ENTRY, { transaction: CREDIT_TO[type], routing, account, cents, payment, payee, originBank, trace }),
    recordOf(ADDENDA, { invoices: invoicesOf(remittance), trace }),
  ];
}

/** With which a batch and a file both end. */
function totalsOf(entries: readonly AchEntry[]): Record<'records' | 'hash' | 'debits' | 'credits', number | bigint> {
  const hash = entries.reduce((sum, { bank }) => sum + BigInt(bankId(bank.routing)), 0n);
  const credits = entries.reduce((sum, { cents }) => sum + cents, 0n);
  return { records: entries.length * 2, hash: hash % 10n ** 10n, debits: 0, credits };
}

function batchRecords(
  { entryClass, entries }: AchBatch,
  batch: number,
  date: Day,
  origin: AchOrigin<string>,
): string[] {
  const { companyId, companyName } = origin;
  const originBank = bankId(origin.routing);
  return [
    recordOf(BATCH_HEADER, { companyName, companyId, entryClass, date, effective: date, originBank, batch }),
    ...entries.flatMap((entry) => entryRecords(entry, originBank)),
    recordOf(BATCH_CONTROL, { ...totalsOf(entries), companyId, originBank, batch }),
  ];
}

function fileHeader(run: string, { routing, companyId, companyName, createdAt }: AchOrigin<string>): string {
  const number = runNumberOf(run);
  return recordOf(FILE_HEADER, {
    destination: routing,
    origin: companyId,
    createdOn: createdAt.slice(0, 10),
    createdAt: createdAt.slice(11, 16).replace(':', ''),
    modifier: FILE_MODIFIERS.charAt((number - 1) % FILE_MODIFIERS.length),
    originName: companyName,
    reference: number,
  });
}

/** A run's ACH credits as a NACHA file. It depends on nothing but the record, so it is the same each time. */
export function nachaOf(record: RunRecord): string {
  const origin = present(record.origin, 'the origin of an ACH file');
  const batches = achBatchesOf(record);
  const entries = batches.flatMap((batch) => batch.entries);
  const body = batches.flatMap((batch, at) => batchRecords(batch, at + 1, record.date, origin));
  const blocks = Math.ceil((body.length + 2) / RECORDS_A_BLOCK);
  const control = recordOf(FILE_CONTROL, { ...totalsOf(entries), batches: batches.length, blocks });
  const records = [fileHeader(record.run, origin), ...body, control];
  while (records.length % RECORDS_A_BLOCK > 0) records.push('9'.repeat(RECORD_LENGTH));
  return records.map((line) => `${line}\r\n`).join('');
}
