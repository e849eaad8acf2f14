import { createHash } from 'node:crypto';
import { abs, illegal, isNegative, negate, plus, spell, ZERO } from '@fisc/domain';
import type { Books, CardSettings, Day, Money } from '@fisc/domain';
import type { Line } from '../fixed-width/lines';
import { readRecord, type Numbered } from '../fixed-width/read';
import type { Parcel, Problem, Upload } from '../imports/reader';
import { charged, divisionForId } from './cross-walk';
import { CARD_DETAIL, CARD_HEADER, SHORT_CARD_DETAIL } from './famis-layouts';
import { Bypass, recordsOf, refusedAt, refusedFile, withBooks, type Feed, type Translation } from './feed';

type Detail = Numbered<typeof SHORT_CARD_DETAIL> & Partial<Numbered<typeof CARD_DETAIL>>;

/** Without a book there is no telling which format and total the agency has chosen, so either passes. */
const ANY: CardSettings = { clearing: 'CLEARING' };

/** What a line adds to the control totals, even if the rest of it cannot be read. */
function amountIn({ row, text }: Line): Money {
  const problems: Problem[] = [];
  const amount = readRecord(
    SHORT_CARD_DETAIL,
    { row, text: text.slice(0, SHORT_CARD_DETAIL.length) },
    problems,
  )?.amount;
  if (amount === undefined) throw refusedAt(problems);
  return amount;
}

/** Reads the file through, and holds it to its header's count and total. */
async function controlled(
  upload: Upload,
  totals: readonly ('net' | 'hash')[],
): Promise<{ date: Day; digest: string; count: number; isShort: boolean }> {
  const [hash, problems, sums] = [createHash('sha256'), [] as Problem[], { net: ZERO, hash: ZERO }];
  let [header, count, isShort]: [Numbered<typeof CARD_HEADER> | undefined, number, boolean] = [undefined, 0, true];
  for await (const line of recordsOf(upload)) {
    hash.update(`${line.text}\n`);
    if (header) {
      const amount = amountIn(line);
      [count, sums.net, sums.hash] = [count + 1, plus(sums.net, amount), plus(sums.hash, abs(amount))];
      isShort &&= line.text.length <= SHORT_CARD_DETAIL.length;
    } else if (!(header = readRecord(CARD_HEADER, line, problems))) break;
  }
  if (!header) throw refusedAt(problems);
  const { total, date } = header;
  if (header.count !== count)
    throw refusedFile(`The header counts ${header.count} details, and the file has ${count}.`);
  if (!totals.some((kind) => sums[kind] === total)) {
    const computed = totals.map((kind) => `the ${kind} total is ${spell(sums[kind])}`).join(' and ');
    throw refusedFile(`The header's total is ${spell(total)}, but ${computed}.`);
  }
  return { date, digest: hash.digest('hex').slice(0, 32), count, isShort };
}

function translate(books: Books | undefined, settings: CardSettings, detail: Detail, date: Day): Translation {
  const { row, account, supportAccount, object, amount, transactionId: invoice, cardholder } = detail;
  const needed = (name: keyof CardSettings): string => {
    const value = settings[name];
    if (value === undefined) throw new Bypass(row, `It needs the setting procard.${name}.`);
    return value;
  };
  const { coding, isStateFunded, isCapital } = charged(books, {
    row,
    feeder: 'FAMIS',
    account: `${account}-${supportAccount}`,
    object,
  });
  const clearing = (): object => charged(books, { row, feeder: 'FAMIS', account: needed('clearing') }).coding;
  const description = [detail.description ?? 'Procurement card', cardholder, invoice].filter(Boolean).join(' / ');
  const entry = (code: string, series: string, more: object, part?: string): Parcel => {
    const batch = series + date.slice(3, 7).replace('-', '');
    return {
      into: 'documents',
      row,
      part,
      body: { id: `${code}-${divisionForId(row, coding.division)}-${series}#`, batch, date, description, ...more },
    };
  };
  // The file names no merchant, so nothing of it belongs on a 1099.
  const bill = (vendor: string, charge: object, sum: Money): object => ({
    vendor,
    invoice,
    invoiceDate: date,
    lines: [{ ...charge, amount: sum, category1099: 'none' }],
  });
  const notes = isCapital ? ['Capital object.'] : [];

  if (!isStateFunded) {
    const lines = [
      { ...coding, amount },
      { ...clearing(), amount: negate(amount) },
    ];
    return { kind: 'Local', notes, parcels: [entry('ET', 'PCC', { lines })] };
  }
  const isHeld = detail.memoBank === '';
  const parcels = isNegative(amount)
    ? [
        entry('NO', 'PCV', bill(needed('comptrollerVendor'), clearing(), abs(amount)), 'repayment'),
        entry('D2', 'PCR', bill(needed('bankVendor'), coding, amount), 'credit'),
      ]
    : [entry('NO', 'PCV', bill(settings.statePayee ?? needed('bankVendor'), coding, amount))];
  if (isHeld) notes.push('Held in suspense: it has no memo bank.');
  return { kind: 'State', notes, parcels: parcels.map((parcel) => ({ ...parcel, isHeld })) };
}

export const procard: Feed = {
  permissions: ['enter documents'],
  opening: /^1\d{7}[-\d]\d{9}\.\d\d\w{3}\d{8}$/,
  async *units(upload, book) {
    const settings = book ? ((await book.read((books) => books.settings().procard)) ?? {}) : ANY;
    const { date, digest, count, ...file } = await controlled(
      upload,
      book ? [settings.total ?? 'net'] : ['net', 'hash'],
    );
    const isShort = book ? settings.format === 'short' : file.isShort;
    if (file.isShort && !isShort && count > 0) {
      throw illegal(
        'The file has no extended details. If the bank sends the short format, set procard.format to short.',
      );
    }

    let place = -1;
    for await (const line of recordsOf(upload)) {
      if (++place === 0) continue;
      const problems: Problem[] = [];
      const detail: Detail | undefined = isShort
        ? readRecord(SHORT_CARD_DETAIL, line, problems)
        : readRecord(CARD_DETAIL, line, problems);
      const sound = detail && {
        key: `CARD ${detail.transactionId?.toUpperCase() ?? `${digest} ${place}`}`,
        translate: () => withBooks(book, (books) => translate(books, settings, detail, date)),
      };
      yield {
        row: line.row,
        name: `Charge ${detail?.transactionId ?? place}`,
        amount: amountIn(line),
        problems,
        sound,
      };
    }
  },
};
