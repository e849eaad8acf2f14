import { csv, DOCUMENTS, field, problem, read, VENDORS } from '../../../../../test/support/given-sheets';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { SHEET_FORMATS, templateOf } from '../..';

/** Each document's amounts. */
async function amounts(...rows) {
  const { bodies, problems } = await read(csv(...rows));
  return [bodies.map(({ lines }) => lines.map(({ amount }) => Number(amount)).join('+')).join(' '), ...problems];
}

it('gathers a document’s rows, and knows the row of each field', async () => {
  const { parcels } = await read(
    csv(
      'ID,Vendor,Total,AMOUNT,I/D,P / F,Line Description,fields.grant',
      'm1 36 1,acme,,5,D,F,Seals,G7',
      'M1-36-1,ACME,,6,I,P',
      ',,8,7,,P',
    ),
  );
  const lines = [
    { amount: '-5.00', final: true, description: 'Seals' },
    { amount: '6.00', final: false },
    { amount: '7.00', final: false },
  ];
  expect(parcels).toMatchObject([{ row: 2, body: { vendor: 'acme', total: '8.00', fields: { grant: 'G7' }, lines } }]);
  expect(['lines[1].amount', 'total', 'vendor'].map(parcels[0].rowOf)).toEqual([3, 4, undefined]);
});

it('keeps out the whole of a document with a bad row, and no other', async () => {
  expect(await amounts('id,vendor,amount,I/D', ',,9', 'A,X,1', ',Y,2', 'B,X,3', 'C,X,4', ',,-5,D')).toEqual([
    '3',
    ...[problem(2, 'has no id'), problem(4, '"Y" differs from row 3'), problem(7, 'sign of its own')],
  ]);
});

it.each([
  [
    ['2026-02-10', '2026-02-31', '2026-02-10'],
    [problem(3, 'calendar'), problem(3, 'begins at row 2')],
  ],
  [['2026-02-31', '2026-02-10', '2026-02-10'], [problem(2, 'calendar')]],
])('does not split an unnumbered document at a date that cannot be read: %j', async (dates, problems) => {
  const rows = [...dates, '2026-02-11'].map((date, at) => `M1-36-#,${date},${at + 1}`);
  expect(await amounts('id,date,amount', ...rows)).toEqual(['4', ...problems]);
});

it('takes a reference row whose name begins with Total, and a code without a name', async () => {
  const { bodies, problems } = await read(csv('name,vendor', 'Total station rental,2330', ',V1'), {}, VENDORS);
  expect([bodies.map(({ vendor }) => vendor), problems]).toEqual([['2330', 'V1'], []]);
});

it.each(['Total vendors,2', 'Vendor total,2', '12/24/2026,', '2,'])(
  'makes no vendor of the footer %s',
  async (footer) => {
    const { bodies, problems } = await read(csv('vendor,name', 'V1,One', footer), {}, VENDORS);
    expect([bodies.length, problems.length]).toEqual([1, 1]);
  },
);

it('keeps out every part of an entry whose rows lie apart, but takes one ID in two batches', async () => {
  expect(await amounts('id,batch,amount', 'A,,1', 'B,,2', 'B,X,3', 'B,,4', 'a,,5')).toEqual([
    '2 3+4',
    ...[problem(2, 'Rows 2 and 6'), problem(6, 'lie apart')],
  ]);
});

it.each([
  ['by line numbers', ['id,vendor,line,amount', 'A#,X,1,1', 'A#,X,2,2', 'A#,X,1,3'], '1+2 3'],
  ['by blank IDs, if the file has any', ['id,vendor,amount', 'A#,X,1', 'A#,X,2', ',,3'], '1 2+3'],
  [
    'by their headers',
    ['id,vendor,invoice,amount', 'A#,X,7,1', 'A#,X,7,2', 'A#,,,3', 'A#,X,8,4', 'A#,X,,5'],
    '1+2+3 4 5',
  ],
])('tells documents of one # ID apart %s', async (_, rows, expected) =>
  expect(await amounts(...rows)).toEqual([expected]),
);

it('passes over totals that add up, and takes none for a line', async () => {
  const rows = [
    'id,fund,lineDescription,amount',
    'A,1,,1',
    ',1,Total station,2',
    'A Total,,,3',
    'B,1,,4',
    ',,Subtotal,4',
  ];
  expect(await amounts(...rows, 'Grand total,,,7')).toEqual(['1+2 4']);
  expect(await amounts(...rows, 'Total,,,8')).toEqual(['1+2 4', problem(7, 'not the sum')]);
  expect(await amounts(...rows, ',,,7')).toEqual(['1+2', problem(7, 'If it is a total')]);
  expect(await amounts(...rows, 'B,,Raise the total,9')).toEqual(['1+2', problem(7, 'not the sum')]);
});

it('reads nothing beside an unknown column, unless that is empty', async () => {
  expect(await amounts('id,amount,Ammount', 'A,1,2')).toEqual([
    '',
    problem(1, 'Column C (Ammount) is unknown, so no row'),
  ]);
  expect(await amounts('id,amount,Notes', 'A,1,')).toEqual(['1', problem(1, '(Notes) is unknown.')]);
  expect(await amounts('id,,amount', 'A,,1', 'B,x,2')).toEqual(['1', problem(3, 'no heading')]);
});

it('says once that a document has too many lines', async () => {
  expect(await amounts('id,amount', ...Array(1_005).fill('A,1'))).toEqual(['', problem(1_001, 'over 999 lines')]);
});

it('names the columns of any list, and takes a list within one as JSON', async () => {
  const split = field('split', 'list', { fields: [field('fund', 'code')] });
  const items = field('items', 'list', { fields: [field('description'), field('amount', 'money'), split] });
  const target = { ...DOCUMENTS, fields: [...DOCUMENTS.fields, items] };
  expect(
    templateOf(target)
      .columns.map(({ name }) => name)
      .join(' '),
  ).toBe(
    'id batch date vendor invoice description total line amount final fund lineDescription itemDescription itemAmount split',
  );
  const file = csv('id,lines.amount,Item Amount,split', 'A,1,,', ',,2,"[{""fund"":""01""}]"');
  expect((await read(file, {}, target)).bodies).toEqual([
    { id: 'A', lines: [{ amount: '1.00' }], items: [{ amount: '2.00', split: [{ fund: '01' }] }] },
  ]);
});

it('leaves a reference row’s blank fields out, and takes no note or count for a row', async () => {
  const file = csv('vendor,name,address.city', 'A,,SALEM', ',B,', 'TOTAL,Total Oil,', 'Total,3,', 'Printed in May,,');
  const { bodies, problems } = await read(file, {}, VENDORS);
  expect(bodies).toEqual([
    { vendor: 'A', address: { city: 'SALEM' } },
    { vendor: 'TOTAL', name: 'Total Oil' },
  ]);
  expect(problems).toEqual([problem(3, 'has no vendor'), problem(5, 'totals'), problem(6, 'nothing but')]);
});

it.each(['csv', 'xlsx'] as const)('reads back a table that Fisc exported as %s', async (format) => {
  const body = {
    vendor: '007',
    name: '=1+1, "x"',
    hold: true,
    address: { zip: '01970' },
    approvals: ['0.00'],
    percent: '4.625',
  };
  const row = { ...body, tinLast4: '4201', bank: { routing: '011000015', accountLast4: '1111' } };
  const columns = Object.keys(row).map((name) => ({ name, type: name === 'hold' ? 'boolean' : 'text' }));
  const file = await buffer(SHEET_FORMATS[format].write({ name: 'VEND', columns, pages: Readable.from([[row]]) }));
  expect((await read(file, {}, VENDORS)).bodies).toEqual([{ ...body, bank: { routing: '011000015' } }]);

  const template = await buffer(SHEET_FORMATS[format].write(templateOf(DOCUMENTS)));
  expect(await read(template)).toMatchObject({ bodies: [], problems: [] });
});
