import {
  acquisition,
  acquisitionForm,
  act,
  budgetForm,
  by,
  cancellation,
  checked,
  closePeriod,
  decided,
  drawOn,
  finalPayment,
  form,
  given,
  line,
  modification,
  order,
  ORDER,
  orderForm,
  payment,
  payRun,
  posted,
  reference,
  requisition,
  REQUISITION,
  settings,
  voided,
  VOUCHER,
  voucherForm,
} from '../../../../test/support/given';
import { ticketBatch } from '../lifecycle/batches';
import { CATALOGUE } from './catalogue';

const ordered = order('100.00');
const expired = reference('FUND', { bfy: 2026, fund: '01', lastYear: 2025 });
const paid = [ordered, payment('1.00', { dueDate: '2026-02-10' }), payRun()];
const charge = (more) => checked(form(ORDER, line('1.00', more)));
const modify = (amount, more) => checked(modification(ORDER, { amount }, more));
const onBarn = (row) => [reference('PROJ', { project: 'BARN', ...row }), charge({ project: 'BARN' })];
const billed = posted(form('B1-36-1', line('5.00', { type: 'RF' })));
const collect = (amount, more) => checked(form('C1-36-1', drawOn('B1-36-1', amount, more), { deposit: 'D1' }));
const bill = (id, invoice) => form(id, line('1.00'), { invoice });

// The code, some of its text, and the steps after which it is the only message.
const CASES = [
  ['REQUIRED', 'needs an amount', [checked(orderForm(undefined))]],
  ['REQUIRED', 'needs a boc', [charge({ boc: undefined })]],
  ['REQUIRED', 'needs a vendor', [checked(orderForm('1.00', { vendor: undefined }))]],
  [
    'REQUIRED',
    'later than 2026-P05',
    [checked(form('YE-36-1', line('1.00', { type: 'UN' }), { reversalPeriod: '2026-P05' }))],
  ],
  ['REQUIRED', 'needs the payment', [checked({ id: 'CX-36-1' })]],
  ['UNKNOWN_CODE', 'program AIR is not in PGMT', [charge({ program: 'AIR' })]],
  [
    'INACTIVE_CODE',
    'boc 2600 is inactive',
    [ordered, reference('BOCT', { boc: '2600', active: false }), modify('1.00')],
  ],
  ['NO_LINES', 'at least one line', [checked(orderForm('1.00', { lines: [] }))]],
  [
    'DUPLICATE_LINE',
    'Line 1 is there twice',
    [checked(orderForm('1.00', { lines: [line('1.00'), line('1.00', { line: 1 })] }))],
  ],
  ['TOTAL_MISMATCH', '0.01 apart', [checked(orderForm('1.00', { total: '1.01' }))]],
  ['NOT_BALANCED', 'leave 1.00', [checked(form('ET-36-1', line('1.00')))]],
  ['NEGATIVE_AMOUNT', 'stand at -0.01', [ordered, modify('-100.01')]],
  ['NEGATIVE_AMOUNT', 'only 0.00 is used', [ordered, checked(voucherForm('-1.00'))]],
  ['FUTURE_DATE', 'after today, 2026-02-10', [checked(orderForm('1.00', { date: '2026-02-11' }))]],
  ['FUTURE_DATE', '2026-P06 has not begun', [checked(orderForm('1.00', { period: '2026-P06' }))]],
  ['PERIOD_CLOSED', '2026-P05 is closed', [closePeriod('2026-P05'), charge()]],
  ['BEFORE_ORIGINAL', '2026-02-09 is before', [ordered, modify('1.00', { date: '2026-02-09' })]],
  ['OUTSIDE_DIVISION', 'may spend in 40', [checked(form('M1-40-1', line('1.00')), 'field-clerk')]],
  ['DOCUMENT_EXISTS', 'Use action M', [ordered, checked(orderForm('1.00', { batch: 'B' }))]],
  ['DOCUMENT_NOT_FOUND', 'is cancelled', [ordered, posted(cancellation(ORDER)), modify('1.00')]],
  ['REFERENCE_REQUIRED', 'Give ref and refLine', [checked(form(VOUCHER, line('1.00')))]],
  [
    'REFERENCE_INVALID',
    'kind is commitment',
    [requisition('1.00'), checked(form(VOUCHER, drawOn(REQUISITION, '1.00')))],
  ],
  ['REFERENCE_INVALID', 'allows no reference', [ordered, checked(voucherForm('1.00', { id: 'NO-36-1' }))]],
  [
    'REFERENCE_CLOSED',
    'PV-36-1 closed as final',
    [ordered, finalPayment('1.00'), checked(voucherForm('1.00', { id: 'PV-36-2' }))],
  ],
  ['REFERENCE_CLOSED', 'on a new line', [ordered, finalPayment('1.00'), modify('1.00')]],
  ['CODING_MISMATCH', 'it is inherited', [ordered, checked(form(VOUCHER, drawOn(ORDER, '1.00', { boc: '3100' })))]],
  ['CODING_MISMATCH', 'add a new one', [ordered, checked(modification(ORDER, line('1.00', { boc: '3100' })))]],
  ['VENDOR_MISMATCH', 'ACME, not BOLTCO', [ordered, checked(voucherForm('1.00', { vendor: 'BOLTCO' }))]],
  ['VENDOR_MISMATCH', 'enter it again', [ordered, modify('1.00', { vendor: 'BOLTCO' })]],
  ['MISC_VENDOR', 'Name the real one', [checked(orderForm('1.00', { vendor: 'MISC' }))]],
  ['BELOW_USED', 'Lower it by 40.00 at most', [ordered, payment('60.00'), modify('-40.01')]],
  ['REFERENCED', 'by 1 live line', [ordered, payment('1.00'), checked(cancellation(ORDER))]],
  ['ALREADY_PAID', 'paid by 10000001', [...paid, checked(cancellation(VOUCHER))]],
  ['ALREADY_PAID', 'enter a credit memo', [...paid, checked(modification(VOUCHER, { amount: '1.00' }))]],
  ['ALREADY_PAID', 'is a void, which is final', [...paid, voided(1), checked(cancellation('CX-36-1'))]],
  ['ALREADY_PAID', 'again in a run', [...paid, voided(1), checked({ id: 'CX-36-1', batch: 'M', action: 'M' })]],
  ['REFERENCE_INVALID', 'stands paid', [...paid, voided(1), checked({ id: 'CX-36-2', payment: '10000001' })]],
  [
    'FUND_NOT_AVAILABLE',
    'before that year',
    [checked(form(ORDER, line('1.00', { bfy: 2026 }), { period: '2025-P12' }))],
  ],
  ['FUND_NOT_AVAILABLE', 'after fiscal year 2025', [expired, charge()]],
  ['OVER_TOLERANCE', 'bills to 110.01. Lower it by 0.01', [ordered, checked(voucherForm('110.01'))]],
  [
    'OVER_TOLERANCE',
    'tolerance of 5.00',
    [ordered, settings({ toleranceAmount: '5.00' }), checked(voucherForm('105.01'))],
  ],
  ['DUPLICATE_INVOICE', 'already on D2-36-1', [posted(bill('D2-36-1', 'A-17')), checked(bill('NO-36-1', 'a 17'))]],
  [
    'BATCH_OUT_OF_BALANCE',
    'ticket says 2 and 1.00',
    [
      by(
        'clerk',
        decided((stage) => ticketBatch(stage, 'M1-36-B', { count: 2, total: '1.00' })),
      ),
      checked(orderForm('1.00', { batch: 'B' })),
    ],
  ],
  ['UPWARD_ADJUSTMENT', 'raises its spending by 1.00', [ordered, expired, modify('1.00')]],
  ['NEGATIVE_BALANCE', 'would leave -1.00', [checked(form('NO-36-1', line('-1.00')))]],
  ['LINES_IGNORED', 'Type IA has no lines', [checked({ id: 'IA-36-1', lines: [line('1.00')] })]],
  ['NO_BUDGET_LINE', 'budget it with a BL', [charge({ program: 'WATER' })]],
  [
    'INSUFFICIENT_FUNDS',
    'has 1,000.00 available and this needs 1,250.00. Lower it by 250.00',
    [checked(orderForm('1250.00'))],
  ],
  [
    'OVER_DISTRIBUTED',
    'has 9,000.00 undistributed and this needs 9,000.01',
    [checked(budgetForm('BL-36-1', '9000.01'))],
  ],
  [
    'OVER_CEILING',
    'has 0.75 left under its ceiling and this needs 1.00. Lower it by 0.25',
    onBarn({ ceiling: '0.75' }),
  ],
  ['PROJECT_ENDED', 'ended on 2026-02-09', onBarn({ until: '2026-02-09' })],
  [
    'NOT_RECEIVED',
    'has no items to receive',
    [order('100.00', { receiverRequired: true }), checked(voucherForm('1.00'))],
  ],
  [
    'OUT_OF_STOCK',
    'has 0 of PAPER left, and this draws 2.5',
    [
      reference('STCK', { stock: 'PAPER', unitCost: '1.000000' }),
      checked({ id: 'OC-36-1', lines: [line()], items: [{ stock: 'PAPER', quantity: '2.500' }] }),
    ],
  ],
  [
    'PAST_LIMIT',
    'comes to 10,000,000,000,000.00',
    [checked(orderForm(undefined, { items: [{ quantity: '10000000.000', unitCost: '1000000' }] }))],
  ],
  ['OVER_COLLECTED', 'has 5.00 outstanding and this settles 5.01', [billed, collect('5.01')]],
  [
    'STILL_OUTSTANDING',
    '3.00 of line 1',
    [posted(bill('D2-36-1')), posted(bill('D2-36-2')), billed, collect('2.00', { final: true })],
  ],
  ['DUPLICATE_ASSET', 'already acquired by FA-36-1', [acquisition(), checked(acquisitionForm({}, { id: 'FA-36-2' }))]],
  ['SALVAGE_OVER_COST', 'above its cost of 12,000.00', [checked(acquisitionForm({ salvage: '12000.01' }))]],
  [
    'CONTROL_ACCOUNT',
    'must agree with table PVHT',
    [checked({ id: 'JV-36-1', lines: [{ fund: '01', account: '211000', amount: '0.00' }] })],
  ],
  ['RETURNED', 'No receipt', [checked(bill('NO-36-1')), act('return', 'NO-36-1', { reason: 'No receipt' })]],
];

it.each(CASES)('%s says "%s"', (code, text, steps) => {
  const severity = CATALOGUE[code][0].replace('by control', 'error');
  given()
    .when(...steps)
    .thenStatus(severity === 'warning' ? 'SCHED' : 'REJCT')
    .thenMessages({ code, severity, text: expect.stringContaining(text) });
});

it('has a case for every code', () => {
  const provoked = new Set(CASES.map(([code]) => code));
  expect(Object.keys(CATALOGUE).filter((code) => !provoked.has(code))).toEqual([]);
});

it.each([
  ['a bill at the edge of tolerance', [ordered, checked(voucherForm('110.00'))]],
  ['a bill for an order of an expired fund', [ordered, expired, checked(voucherForm('100.00'))]],
  ['a total of the other sign', [ordered, modify('-1.00', { total: '1.00' })]],
  ['a decrease on inactive coding', [ordered, reference('BOCT', { boc: '2600', active: false }), modify('-1.00')]],
  [
    'the invoice of a cancelled bill',
    [posted(bill('D2-36-1', '7')), posted(cancellation('D2-36-1')), checked(bill('D2-36-2', '7'))],
  ],
])('finds no fault with %s', (_, steps) => {
  given()
    .when(...steps)
    .thenMessages();
});

it('reports every error at once, and leaves funds control until they are mended', () => {
  given()
    .when(checked(orderForm('5000.00', { vendor: 'NOBODY', total: '1.00', date: '2026-02-11' })))
    .thenMessages('UNKNOWN_CODE', 'TOTAL_MISMATCH', 'FUTURE_DATE');
});

const lacking = (id, amount, more) => checked(form(id, line(amount, more)));

it.each([
  [['REQUIRED', 'NEGATIVE_AMOUNT'], [lacking(ORDER, '-5.00', { boc: undefined })]],
  [['UNKNOWN_CODE', 'NEGATIVE_AMOUNT'], [lacking(ORDER, '-5.00', { program: 'AIR' })]],
  [
    ['REQUIRED', 'FUND_NOT_AVAILABLE'],
    [expired, lacking(ORDER, '5.00', { boc: undefined })],
  ],
  [
    ['REQUIRED', 'OUTSIDE_DIVISION'],
    [reference('USER', { user: 'clerk', divisions: ['40'] }), lacking('M1-40-1', undefined, {})],
  ],
  [
    ['REQUIRED', 'VENDOR_MISMATCH'],
    [ordered, checked(voucherForm(undefined, { vendor: 'BOLTCO' }))],
  ],
  [
    ['DUPLICATE_LINE', 'UNKNOWN_CODE'],
    [checked(orderForm('1.00', { lines: [line('1.00'), line('1.00', { line: 1, boc: '9' })] }))],
  ],
])('reports both of %j on one faulty line', (codes, steps) => {
  given()
    .when(...steps)
    .thenMessages(...codes);
});

it('does not count a voucher that is entered twice on top of itself', () => {
  given(ordered, payment('100.00'))
    .when(checked(voucherForm('100.00', { batch: 'B' })))
    .thenMessages('DOCUMENT_EXISTS');
});
