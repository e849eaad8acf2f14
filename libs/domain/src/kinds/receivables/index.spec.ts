import {
  BILL,
  billed,
  cancellation,
  checked,
  collected,
  drawOn,
  form,
  given,
  incoming,
  line,
  modification,
  order,
  posted,
  RECEIPT,
  receiptForm,
  received,
  reference,
  sources,
  writtenOff,
} from '../../../../../test/support/given';

const spent = (amount) => posted(form('D2-36-1', line(amount)));
const transfer = (...lines) => ({ id: 'IT-36-1', lines });
const another = (only, more = {}) => receiptForm(only, { id: 'C1-36-2', ...more });
const agency = (...steps) => given(sources(), ...steps);

describe("the manual's examples", () => {
  it('raises a bill by 10.00 and collects it whole, on the coding that it inherits', () => {
    agency(billed('RM', '213.25'))
      .thenRows('ARLT', [{ amount: '213.25', fund: '01', collected: '0.00', dueDate: '2026-03-12' }])
      .when(posted(modification(BILL, { amount: '10.00' })))
      .thenRows('ARLT', [{ amount: '223.25', outstanding: '223.25' }])
      .thenBudget({ reimbursed: '0.00', available: '1000.00' })
      .when(collected('223.25'))
      .thenRows('ARHT', [{ collected: '223.25', outstanding: '0.00', status: 'closed' }])
      .thenRows('CRLT', [{ type: 'RM', program: 'SOILS', source: 'R', boc: '' }])
      .thenRows('CRHT', [{ deposit: 'DT1', amount: '223.25' }])
      .thenRows('APPR', [{ reimbursed: '223.25', available: '10223.25', undistributed: '0.00' }])
      .thenBudget({ reimbursed: '223.25', available: '1223.25' })
      .thenRows('SAIN', []);
  });

  it('closes a bill with a final receipt of 350.00', () => {
    agency(billed('RV', '350.00'))
      .when(posted(receiptForm(drawOn(BILL, '350.00', { final: true }))))
      .thenMessages()
      .thenRows('ARHT', [{ status: 'closed' }]);
  });

  it('takes 125.00 of income without a bill, from a miscellaneous payer', () => {
    agency()
      .when(posted(receiptForm(incoming('RV', '125.00'), { vendor: 'MISC' })))
      .thenRows('REVT', [{ source: 'R', amount: '125.00', collected: '125.00', reimbursed: '0.00' }])
      .thenBudget({ available: '1000.00' });
  });

  it('transfers 500.00 of income between programs', () => {
    agency(received('RV', '500.00'))
      .when(posted(transfer(incoming('RV', '500.00', { program: 'WATER' }), incoming('RV', '-500.00'))))
      .thenMessages()
      .thenRows('REVT', [
        { program: 'SOILS', amount: '0.00' },
        { program: 'WATER', amount: '500.00' },
      ]);
  });

  it('charges 250.00 of expense and takes as much income, on a receipt that adds up to nothing', () => {
    const lines = [incoming('RF', '-250.00'), incoming('RV', '250.00')];
    agency()
      .when(posted(receiptForm(undefined, { lines, total: '0.00' })))
      .thenBudget({ expended: '250.00' })
      .thenRows('REVT', [{ amount: '250.00' }]);
  });
});

it.each([
  ['billed revenue', [billed('RV', '5.00')], '131000 5.00, 590000 -5.00'],
  ['a billed reimbursement', [billed('RM', '5.00')], '131000 5.00, 520000 -5.00'],
  ['a billed refund', [billed('RF', '5.00')], '131000 5.00, 610000 -5.00'],
  ['revenue', [received('RV', '5.00')], '101000 5.00, 298500 -5.00, 590000 -5.00, 599300 5.00'],
  ['a reimbursement', [received('RM', '5.00')], '101000 5.00, 425200 5.00, 461000 -5.00, 520000 -5.00'],
  [
    'a refund',
    [spent('5.00'), received('RF', '5.00')],
    '101000 5.00, 310710 -5.00, 461000 -5.00, 490200 5.00, 570010 5.00, 610000 -5.00',
  ],
  [
    'a collected RV bill',
    [billed('RV', '9.00'), collected('5.00')],
    '101000 5.00, 131000 -5.00, 298500 -5.00, 599300 5.00',
  ],
  [
    'a collected RM bill',
    [billed('RM', '9.00'), collected('5.00')],
    '101000 5.00, 131000 -5.00, 425200 5.00, 461000 -5.00',
  ],
  [
    'a collected RF bill',
    [spent('5.00'), billed('RF', '9.00'), collected('5.00')],
    '101000 5.00, 131000 -5.00, 310710 -5.00, 461000 -5.00, 490200 5.00, 570010 5.00',
  ],
  ['revenue written off', [billed('RV', '9.00'), writtenOff('5.00')], '131000 -5.00, 590900 5.00'],
  ['a reimbursement written off', [billed('RM', '9.00'), writtenOff('5.00')], '131000 -5.00, 520900 5.00'],
  ['a refund written off', [billed('RF', '9.00'), writtenOff('5.00')], '131000 -5.00, 610000 5.00'],
])('posts %s', (_, steps, expected) => {
  agency(...steps).thenPosted(expected);
});

const partPaid = [billed('RM', '100.00'), collected('60.00')];
const returned = posted(another(drawOn(BILL, '-60.00')));

it.each([
  [
    'a line without a type',
    [checked(form(BILL, { program: 'SOILS', amount: '1.00' }))],
    { code: 'REQUIRED', field: 'type' },
  ],
  [
    'a reimbursement without a source',
    [checked(receiptForm(incoming('RM', '1500.57', { source: undefined })))],
    { code: 'REQUIRED', field: 'source' },
  ],
  [
    'a refund without an object class',
    [checked(receiptForm(incoming('RF', '1.00', { boc: undefined })))],
    { code: 'REQUIRED', field: 'boc' },
  ],
  [
    'a receipt without a deposit',
    [checked(form(RECEIPT, incoming('RV', '0.00')))],
    { code: 'REQUIRED', field: 'deposit' },
  ],
  [
    'a bill without a payer',
    [checked({ id: BILL, lines: [incoming('RV', '1.00')] })],
    { code: 'REQUIRED', field: 'vendor' },
  ],
  [
    'an unknown source',
    [checked(form(BILL, incoming('RV', '1.00', { source: 'X' })))],
    { code: 'UNKNOWN_CODE', field: 'source' },
  ],
  [
    "an estimate's type on a bill",
    [checked(form(BILL, incoming('UN', '1.00')))],
    { code: 'UNKNOWN_CODE', field: 'type' },
  ],
  [
    'revenue on an estimate',
    [checked(form('YE-36-1', incoming('RV', '1.00'), { reversalPeriod: '2026-P06' }))],
    { code: 'UNKNOWN_CODE', field: 'type' },
  ],
  [
    'a refund on a transfer',
    [checked(transfer(incoming('RF', '1.00'), incoming('RV', '-1.00')))],
    { code: 'UNKNOWN_CODE', field: 'type' },
    'NEGATIVE_BALANCE',
  ],
  [
    "another type than the bill's",
    [billed('RV', '5.00'), checked(receiptForm(drawOn(BILL, '5.00', { type: 'RM' })))],
    { code: 'CODING_MISMATCH', field: 'type' },
  ],
  [
    "another payer than the bill's",
    [billed('RV', '5.00'), checked(receiptForm(drawOn(BILL, '5.00'), { vendor: 'BOLTCO' }))],
    'VENDOR_MISMATCH',
  ],
  ['a negative bill', [checked(form(BILL, incoming('RV', '-1.00')))], 'NEGATIVE_AMOUNT'],
  ['a bill lowered below its receipts', [...partPaid, checked(modification(BILL, { amount: '-40.01' }))], 'BELOW_USED'],
  ['the cancelling of a part-paid bill', [...partPaid, checked(cancellation(BILL))], 'REFERENCED'],
  ['too large a write-off', [...partPaid, checked(form('WR-36-1', drawOn(BILL, '40.01')))], 'OVER_COLLECTED'],
  [
    'a write-off that takes back a receipt',
    [...partPaid, checked(form('WR-36-1', drawOn(BILL, '-1.00')))],
    'NEGATIVE_AMOUNT',
  ],
  [
    'a receipt that takes back a write-off',
    [billed('RM', '5.00'), writtenOff('5.00'), checked(receiptForm(drawOn(BILL, '-1.00')))],
    'NEGATIVE_AMOUNT',
  ],
  [
    'the cancelling of a returned check that was since written off',
    [...partPaid, returned, writtenOff('100.00'), checked(cancellation('C1-36-2'))],
    'OVER_COLLECTED',
  ],
  [
    'the cancelling of a spent reimbursement',
    [...partPaid, order('1000.01'), checked(cancellation(RECEIPT))],
    { code: 'INSUFFICIENT_FUNDS', level: 'ALLT' },
  ],
  [
    'the cancelling of a spent refund',
    [spent('50.00'), received('RF', '50.00'), order('950.01'), checked(cancellation(RECEIPT))],
    'INSUFFICIENT_FUNDS',
  ],
  ['a refund of what was never spent', [checked(receiptForm(incoming('RF', '1.00')))], 'NEGATIVE_BALANCE'],
  [
    'a budget moved as a reimbursement',
    [checked(transfer(incoming('RM', '-1.00'), incoming('RM', '1.00', { program: 'WATER' })))],
    'NEGATIVE_BALANCE',
  ],
  [
    'a reimbursement made of revenue that is not there',
    [checked(transfer(incoming('RV', '-1.00'), incoming('RM', '1.00')))],
    'NEGATIVE_BALANCE',
  ],
  [
    'a reimbursement made of revenue that an earlier transfer made up',
    [
      reference('FUND', { bfy: 2026, fund: '02' }),
      posted(transfer(incoming('RV', '-1.00', { fund: '02' }), incoming('RV', '1.00'))),
      checked({ ...transfer(incoming('RV', '-1.00'), incoming('RM', '1.00')), id: 'IT-36-2' }),
    ],
    { code: 'NEGATIVE_BALANCE', subject: expect.stringContaining('2026 / 02') },
  ],
  [
    'a write-off of no bill, though its type allows it',
    [reference('DOCT', { code: 'WR', reference: 'optional' }), checked(form('WR-36-1', incoming('RV', '1.00')))],
    'REFERENCE_REQUIRED',
  ],
])('rejects %s', (_, steps, ...messages) => {
  agency()
    .when(...steps)
    .thenStatus('REJCT')
    .thenMessages(...messages);
});

it('keeps the rest of a bill owed after a final receipt, until a write-off is approved', () => {
  agency(billed('RV', '100.00'))
    .when(posted(receiptForm(drawOn(BILL, '60.00', { final: true }))))
    .thenMessages('STILL_OUTSTANDING')
    .when(posted(modification(RECEIPT, { amount: '0.00', final: true })))
    .thenRows('ARHT', [{ outstanding: '40.00', status: 'open' }])
    .when(checked(form('WR-36-1', drawOn(BILL, '40.00'))))
    .thenStatus('PEND1');
});

it('reopens a bill when its write-off is cancelled, and moves its due date on every line', () => {
  agency(...partPaid, writtenOff('40.00'))
    .thenRows('REVT', [{ amount: '60.00', outstanding: '0.00', writtenOff: '40.00', reimbursed: '60.00' }])
    .when(posted(cancellation('WR-36-1')), posted({ id: BILL, batch: 'M', action: 'M', dueDate: '2026-04-01' }))
    .thenRows('ARLT', [{ collected: '60.00', writtenOff: '0.00', outstanding: '40.00', dueDate: '2026-04-01' }]);
});

it('lets a reimbursement leave an allotment that has no budget', () => {
  agency(posted(receiptForm(incoming('RM', '5.00', { program: 'WATER' }))))
    .when(posted(transfer(incoming('RM', '-5.00', { program: 'WATER' }), incoming('RM', '5.00'))))
    .thenBudget({ reimbursed: '5.00' });
});

it('collects into an expired fund, which still takes no new order', () => {
  agency(billed('RM', '5.00'), reference('FUND', { bfy: 2026, fund: '01', lastYear: 2025 }), collected('5.00'))
    .thenBudget({ available: '1005.00' })
    .when(checked(form('M1-36-1', line('5.00'))))
    .thenMessages('FUND_NOT_AVAILABLE');
});

it('leaves the 1099s alone when a vendor refunds a payment', () => {
  agency(spent('50.00'), received('RF', '20.00'))
    .thenBudget({ expended: '30.00' })
    .thenRows('T99L', [{ amount: '50.00' }]);
});

it('bills a miscellaneous payer', () => {
  agency(checked(form(BILL, incoming('RV', '1.00'), { vendor: 'MISC' }))).thenMessages();
});
