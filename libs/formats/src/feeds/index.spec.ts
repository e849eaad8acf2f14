import { Refusal } from '@fisc/domain';
import { Chance } from '../../../../test/support/chance';
import {
  cardCharge,
  cardHeader,
  claim,
  fileOf,
  STUDENT,
  studentHeader,
  studentPayment,
  uploadOf,
} from '../../../../test/support/given-feeds';
import { VENDOR } from '../../../../test/support/served-agency';
import { FeedReading, recogniseFeed } from '.';

const FILES = {
  'core-vouchers': fileOf(claim(1, '10.00'), claim(2, '20.00')),
  procard: fileOf(cardHeader(2, '7.00'), cardCharge('T1', '10.00'), cardCharge('T2', '-3.00')),
  'student-checks': fileOf(studentHeader('B1', 4, '10.00'), studentPayment('10.00')),
};

async function read(name, content) {
  const findings = [];
  for await (const finding of new FeedReading(name).findings(uploadOf(content))) findings.push(finding);
  return findings;
}

it('knows each feed by its first record, and takes nothing else for one', async () => {
  for (const [name, file] of Object.entries(FILES)) expect(await recogniseFeed(uploadOf(file))).toBe(name);
  for (const other of ['id,amount\n1,2\n', 'x'.repeat(9_000), ''])
    expect(await recogniseFeed(uploadOf(other))).toBeUndefined();
});

it.each([
  ['procard', [cardHeader(2, '1.00'), cardCharge('T', '1.00')], 'counts 2 details, and the file has 1'],
  ['procard', [cardHeader(1, '1.01'), cardCharge('T', '1.00')], 'total is 1.01, but the net total is 1.00'],
  ['student-checks', [studentHeader('B', 1), studentPayment('1.00')], 'counts 1 transactions, and the file has 4'],
  [
    'student-checks',
    [studentHeader('B', 4, '2.00'), studentPayment('1.00')],
    'is 2.00, but the vouchers add up to 1.00',
  ],
  ['core-vouchers', [cardHeader(0, '0.00')], 'no claim header'],
])('refuses a whole %s file before its first finding: %#', async (name, records, text) => {
  const findings = new FeedReading(name as never).findings(uploadOf(fileOf(...records)));
  await expect(findings[Symbol.asyncIterator]().next()).rejects.toThrow(text);
});

it.each([
  [claim(2, '5.00', { funding: [{ amount: '4.00' }] }), 'its funding adds up to 4.00'],
  [claim(2, '5.00', { payees: [{ amount: '4.00' }] }), 'its payees add up to 4.00'],
  [claim(2, '5.00', { header: { claimType: 'W' } }), 'type W'],
  [claim(2, '5.00', { header: { claimType: 'E' } }), 'needs an order number'],
  [claim(2, '5.00', { funding: [{ fundingType: '3' }] }), 'must not be positive'],
  [claim(2, '5.00', { payees: [] }), 'needs a vendor id'],
  [claim(2, '5.00', { payees: [{ tin: '000000009' }] }), 'is not assigned'],
  [claim(2, '5.00').slice(1), 'No claim header'],
  [claim(1, '5.00'), 'repeats the one at row 1'],
])('bypasses a claim, and goes on: %#', async (records, text) => {
  const findings = await read('core-vouchers', fileOf(claim(1, '1.00'), records, claim(3, '1.00')));
  expect(findings.map((finding) => finding.text ?? finding.body.description)).toEqual([
    'Claim #0000001',
    expect.stringContaining(text),
    'Claim #0000003',
  ]);
});

it("bypasses a student's whole payment for one bad record", async () => {
  const [vendor, address, bank, voucher] = studentPayment('1.00');
  const halfBank = studentPayment('1.00', { bank: { accountType: '' } });
  const findings = await read('student-checks', fileOf(studentHeader('B'), [vendor, bank, address, voucher], halfBank));
  expect(findings).toEqual([
    { row: 2, text: expect.stringContaining('in that order') },
    { row: 8, text: expect.stringContaining('or none') },
  ]);
});

it.each([
  [
    'Windows-1252',
    (file) => Buffer.from(file.replaceAll('EXAMPLE', 'EXÁMPLE').replace(/STIPEND /, 'BÉCA    '), 'latin1'),
  ],
  ['UTF-8 by letters', (file) => file.replaceAll('EXAMPLE', 'EXÁMPLE').replace(/STIPEND /, 'BÉCA    ')],
  ['UTF-8 by bytes', (file) => file.replace(/EXAMPLE(\S* \S+) /g, 'EXÁMPLE$1').replace(/STIPEND /, 'BÉCA   ')],
])("keeps the accents of a student's payment in %s, and its control total", async (_form, accented) => {
  const [vendor] = await read('student-checks', accented(FILES['student-checks']));
  expect(vendor.body).toMatchObject({ name: 'EXÁMPLE, STUDENT', address: { city: 'SAMPLETON', state: 'KS' } });
  expect(vendor.with[0].body).toMatchObject({ description: 'BÉCA', lines: [{ amount: '10.00' }] });
});

it('takes a card file of a day without charges', async () => {
  const book = { read: async (work) => work({ settings: () => ({}) }) };
  const findings = new FeedReading('procard').findings(uploadOf(fileOf(cardHeader(0, '0.00'))), book as never);
  expect(await findings[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
});

it.each(Object.entries(FILES))(
  'meets any damage to a %s file with a refusal or a problem that shows no secret',
  async (name, file) => {
    const chance = new Chance(20);
    const said = [];
    for (let round = 0; round < 400; round++) {
      let text = file.replace(/ +$/gm, '');
      for (let cuts = chance.between(1, 3); cuts > 0; cuts--) {
        const at = chance.between(0, text.length);
        const insert = chance.pick(['', ' ', '\n', '\r', '\0', '-', '9', '.', 'é', '121', 'M1', text.slice(0, at)]);
        text = text.slice(0, at) + insert + text.slice(at + chance.pick([0, 1, insert.length, 40]));
      }
      try {
        said.push(...(await read(name, text)).flatMap((finding) => finding.text ?? []));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        said.push(error.message);
      }
    }
    expect(said.length).toBeGreaterThan(200);
    expect(said.join('\n')).not.toMatch(new RegExp([VENDOR.tin, STUDENT.ssn, STUDENT.account].join('|')));
  },
);
