import { fromCents } from '@fisc/domain';
import { Chance } from '../../../../test/support/chance';
import { uploadOf } from '../../../../test/support/given-feeds';
import {
  cents,
  choice,
  code,
  constant,
  decimal,
  defineLayout,
  digits,
  longDate,
  number,
  optional,
  text,
} from './layout';
import { firstLineOf, linesOf } from './lines';
import { readRecord } from './read';
import { recordOf } from './write';

const SAMPLE = defineLayout('sample', 60, {
  type: constant(1, 'S'),
  name: optional(text(2, 6)),
  account: code(8, 4, 'right'),
  tin: digits(12, 9),
  count: number(21, 3),
  fee: cents(24, 6),
  signed: decimal(30, 9, '+'),
  plain: decimal(39, 8, ''),
  dueDate: optional(longDate(47)),
  flag: choice(55, ['Y', 'N']),
});
const LINE = 'SABC     07000123456012000250+00456.22-0456.2220260228Y';
const read = (line: string, problems = []) => readRecord(SAMPLE, { row: 3, text: line }, problems) ?? problems;
const changed = (column: number, to: string) => LINE.slice(0, column - 1) + to + LINE.slice(column - 1 + to.length);

it('reads each kind of field, from a line that lacks its padding', () => {
  const codes = { name: 'ABC', account: '07', tin: '000123456', flag: 'Y', dueDate: '2026-02-28' };
  expect(read(LINE)).toEqual({ row: 3, ...codes, count: 12, fee: '2.50', signed: '456.22', plain: '-456.22' });
  expect(read(changed(47, '00000000'))).toMatchObject({ dueDate: '' });
});

it.each([
  [changed(20, 'X'), 'The TIN, in columns 12 to 20 of the sample, must be 9 digits.'],
  [changed(30, '0'), 'The signed, in columns 30 to 38 of the sample, must be an amount such as +00456.22.'],
  [changed(47, '20260229'), 'The due date, in columns 47 to 54 of the sample, must be a date, as YYYYMMDD.'],
  [changed(55, ' '), 'The flag, in column 55 of the sample, must be Y or N.'],
  [changed(3, '\t'), expect.stringContaining('Column 3 holds a character, such as a tab,')],
  [changed(3, '\u0301'), expect.stringContaining('Column 3 holds a character')],
  [changed(10, 'é'), 'The account, in columns 8 to 11 of the sample, must be in ASCII, without accents.'],
  [`${LINE}     X`, 'The line runs to column 61, and the sample ends at 60.'],
])('names what is wrong with %s', (line, fault) => {
  expect(read(line)).toEqual([{ row: 3, text: fault }]);
});

it('reads back whatever the writer writes', () => {
  const chance = new Chance(1);
  const amount = (least, most) => fromCents(BigInt(chance.between(least, most)));
  for (let round = 0; round < 500; round++) {
    const values = {
      name: chance.pick(['', 'A B', 'ABCDEF']),
      account: chance.pick(['0', 'a-1', '0042']),
      tin: String(chance.between(0, 999_999_999)).padStart(9, '0'),
      count: chance.between(0, 999),
      fee: amount(0, 999_999),
      signed: amount(-9_999_999, 9_999_999),
      plain: amount(-999_999, 9_999_999),
      dueDate: chance.pick(['', '2024-02-29', '1999-12-31']),
      flag: chance.pick(['Y', 'N']),
    };
    expect(read(recordOf(SAMPLE, values))).toEqual({ row: 3, ...values });
  }
});

it.each([
  ['CRLF', 'AB  \r\n\r\nCD\r\n\u001a'],
  ['CR, and no last ending', 'AB\r\rCD'],
  ['a mark', '\uFEFFAB\n\nCD\n'],
  ['UTF-16', Buffer.from('\uFEFFAB\n\nCD\n', 'utf16le')],
  ['UTF-16 with its bytes swapped', Buffer.from('AB\n\nCD\n', 'utf16le').swap16()],
])('finds the lines of a file with %s, a byte at a time', async (_form, content) => {
  const lines = [];
  for await (const { row, text } of linesOf(uploadOf(content, 1))) lines.push(`${row} ${text}`);
  expect(lines).toEqual(['1 AB', '3 CD']);
});

describe('an accented letter', () => {
  const ADDRESS = defineLayout('address', 20, { street: text(1, 8), city: text(9, 8) });
  const DATED = defineLayout('bill', 20, { street: text(1, 8), date: longDate(9) });
  async function first(layout, bytes) {
    const problems = [];
    return readRecord(layout, await firstLineOf(uploadOf(bytes, 1)), problems) ?? problems[0].text;
  }

  it.each([
    ['Windows-1252', Buffer.from('Pe\xf1a\x92s  Ca\xf1on', 'latin1')],
    ['UTF-8, padded by letters', 'Peña’s  Cañon       '],
    ['UTF-8 with a mark, padded by letters', '\uFEFFPeña’s  Cañon       '],
    ['UTF-16, padded by letters', Buffer.from('Peña’s  Cañon       ', 'utf16le')],
  ])('fills one column in %s', async (_form, bytes) => {
    expect(await first(ADDRESS, bytes)).toEqual({ row: 1, street: 'Peña’s', city: 'Cañon' });
  });

  it('is not taken for UTF-8 where a capital and an apostrophe happen to be that too', async () => {
    expect(await first(ADDRESS, Buffer.from('REN\xc9\x92S  TOWN', 'latin1'))).toMatchObject({ street: 'RENÉ’S' });
  });

  it('fills a column for each byte in a record that is padded so', async () => {
    expect(await first(ADDRESS, 'Peña   Cañon      ')).toEqual({ row: 1, street: 'Peña', city: 'Cañon' });
  });

  it.each(['Peña    20260210', 'Peña   20260210'])(
    'is settled by the fields of "%s", which is trimmed',
    async (line) => {
      expect(await first(DATED, line)).toEqual({ row: 1, street: 'Peña', date: '2026-02-10' });
    },
  );

  it('is a fault where the two ways of counting give different records', async () => {
    expect(await first(ADDRESS, 'Peña   Troy')).toContain('leaves it in doubt');
    expect(await first(ADDRESS, 'Peña    Troy')).toEqual({ row: 1, street: 'Peña', city: 'Troy' });
  });
});
