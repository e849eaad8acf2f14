import { detailOf, summaryOf } from './happening';

it.each([
  ['action M, invoiceDate 2026-02-10', '', { Action: 'Modify', 'Invoice date': '2026-02-10' }],
  ['Line 3 added: boc 2600, amount 1200.00', 'Line 3 added', { 'Object class': '2600', Amount: '1,200.00' }],
  ['Line 1 final: (none) → true', 'Line 1', { Final: '(none) → Yes' }],
  ['fields.perDiemRate: 131.00 → ""', '', { 'Per diem rate': '131.00 → (blank)' }],
  ['description "a\\", boc 1, \\"b"', '', { Description: '"a\\", boc 1, \\"b"' }],
  ['OVER_TOLERANCE (overridable): It is over.', 'Needs an override. It is over.', {}],
  ['Line 1 credit 480100 875.00', 'Line 1 credit 480100 875.00', {}],
])('reads %s', (text, lead, fields) => expect(detailOf(text)).toEqual({ lead, fields: Object.entries(fields) }));

it("takes the status off a summary's end", () => {
  expect(summaryOf('Checked (PEND1)')).toEqual({ words: 'Checked', status: 'PEND1' });
  expect(summaryOf('Archived')).toEqual({ words: 'Archived' });
});
