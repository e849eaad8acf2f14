import {
  act,
  arrival,
  bareLines,
  cancellation,
  checked,
  drawOn,
  form,
  given,
  halves,
  item,
  itemChange,
  itemised,
  line,
  order,
  ORDER,
  payment,
  posted,
  RECEIVER,
  receiverForm,
  reference,
  REQUISITION,
  VOUCHER,
  voucherForm,
} from '../../../../test/support/given';

const matched = (items, more = {}) => posted(itemised(items, { receiverRequired: true, ...more }));
const tenAtFive = matched([item('10', '5')]);
const received = (quantity, more?) => posted(receiverForm(quantity, more));
const billed = [tenAtFive, received('6'), payment('30.00')];
const short = (amount) => ({ code: 'NOT_RECEIVED', severity: 'overridable', amount });

it('lets 7 and then 5 arrive of 10, moving no money', () => {
  given(tenAtFive, received('7'), received('5', { id: 'RC-36-2' }))
    .thenRows('OBLC', [{ quantity: '10.000', received: '12.000', amount: '50.00' }])
    .thenRows('DXRF', [{ related: RECEIVER }, { related: 'RC-36-2' }], { id: ORDER, relation: 'referenced by' })
    .thenBudget({ obligated: '50.00', expended: '0.00' });
});

it.each([
  ['nothing', [tenAtFive], 1, '0.01'],
  ['a part', [tenAtFive, received('6')], 1, '30.01'],
  ['more than was ordered', [tenAtFive, received('10.5')], 1, '52.51'],
  [
    'a part, with its share of discount, tax and freight',
    [matched([item('4', '25', { discount: '10.00', taxPercent: '10', freight: '8.00' })]), received('1')],
    1,
    '26.76',
  ],
  [
    'a split item',
    [matched([item('2', '10.01', { split: halves })], { lines: bareLines(2) }), received('1')],
    2,
    '5.01',
  ],
  ['a line without items', [matched([item('1', '5')], { lines: [line(), line('9.00')] }), received('1')], 2, '0.01'],
])('holds a bill that is a cent over the value of %s', (_, steps, refLine, amount) => {
  for (const id of [VOUCHER, 'DD-36-1'])
    given(...steps)
      .when(checked(form(id, drawOn(ORDER, amount, { refLine }))))
      .thenMessages(short('0.01'));
});

it('lets a controller override, and a credit memo through', () => {
  given(tenAtFive, checked(voucherForm('50.00')))
    .when(act('override', VOUCHER), act('approve', VOUCHER), act('run', VOUCHER))
    .thenStatus('ACCPT')
    .when(checked(voucherForm('-1.00', { id: 'PV-36-2' })))
    .thenMessages();
});

it('does not hold the bills of an order that asks for no receiver', () => {
  given(posted(itemised([item('10', '5')])), payment('50.00')).thenBudget({ expended: '50.00' });
});

it.each([
  ['lowering its receiver', checked(itemChange(RECEIVER, [arrival('-1')])), '5.00'],
  ['cancelling its receiver', checked(cancellation(RECEIVER)), '30.00'],
  ['lowering its price', checked(itemChange(ORDER, [item(undefined, '4')])), '6.00'],
  ['dropping the requirement', checked(itemChange(ORDER, undefined, { receiverRequired: false })), '20.00'],
])('takes an override for %s once an item is billed', (_, step, amount) => {
  given(...billed)
    .when(step)
    .thenMessages(short(amount));
});

it('keeps the requirement through an M, and drops it freely once all has arrived', () => {
  given(tenAtFive, posted(itemChange(ORDER, [item('1')])), checked(voucherForm('1.00')))
    .thenMessages(short('1.00'))
    .when(received('11'), checked(itemChange(ORDER, undefined, { batch: 'N', receiverRequired: false })))
    .thenMessages();
});

it("finds an M's item by what it references, and frees the order once it is cancelled", () => {
  given(matched([item('10', '5'), item('3', '1')]), received('6'))
    .when(posted(itemChange(RECEIVER, [arrival('2', { refItem: 2 }), arrival('-1')])))
    .thenRows('RCLT', [
      { item: 1, refItem: 1, quantity: '5.000' },
      { item: 2, refItem: 2, quantity: '2.000' },
    ])
    .when(checked(cancellation(ORDER)))
    .thenMessages({ code: 'REFERENCED', text: expect.stringContaining('by 2 received items') })
    .when(posted(cancellation(RECEIVER)), act('run', `${ORDER}~X`))
    .thenStatus('ACCPT')
    .thenRows('OBLC', [{ received: '0.000' }, { received: '0.000' }]);
});

it.each([
  ['REQUIRED', [checked({ id: RECEIVER })]],
  ['REFERENCE_REQUIRED', [checked({ id: RECEIVER, items: [item('1')] })]],
  ['REFERENCE_INVALID', [checked(receiverForm('1'))]],
  ['REFERENCE_INVALID', [order('1.00'), checked(receiverForm('1'))]],
  [
    'REFERENCE_INVALID',
    [
      posted(itemised([item('1', '1')], { id: REQUISITION })),
      checked({ id: RECEIVER, items: [arrival('1', { ref: REQUISITION })] }),
    ],
  ],
  ['NEGATIVE_AMOUNT', [tenAtFive, checked(receiverForm('-1'))]],
  ['VENDOR_MISMATCH', [tenAtFive, checked(receiverForm('1', { vendor: 'BOLTCO' }))]],
  ['OUTSIDE_DIVISION', [tenAtFive, checked(receiverForm('1', { id: 'RC-40-1' }), 'field-clerk')]],
  ['CODING_MISMATCH', [tenAtFive, received('1'), checked(itemChange(RECEIVER, [{ item: 1, refItem: 2 }]))]],
  ['BELOW_USED', [tenAtFive, received('6'), checked(itemChange(ORDER, [item('-4.001')]))]],
])('gives %s alone (%#)', (code, steps) => {
  given()
    .when(...steps)
    .thenMessages(code);
});

it('loses its approval when its order is cancelled and entered again', () => {
  given(reference('DOCT', { code: 'RC', approvals: ['0.00'] }), tenAtFive, checked(receiverForm('1')))
    .when(act('approve', RECEIVER), posted(cancellation(ORDER)), matched([item('1', '900')], { batch: 'B' }))
    .when(act('run', RECEIVER))
    .thenEntry({ status: 'PEND1', approvals: [] });
});

describe('where receivers from 30.00 need approval', () => {
  const office = (...steps) => given(tenAtFive, ...steps, reference('DOCT', { code: 'RC', approvals: ['30.00'] }));

  it.each([
    ['5.999', 'PEND1'],
    ['6', 'PEND1'],
    ['5.998', 'SCHED'],
  ])('values %s at the price on the order, to the cent', (quantity, status) => {
    office()
      .when(checked(receiverForm(quantity)))
      .thenStatus(status);
  });

  it.each([
    ['5', { action: 'M' }, '1'],
    ['6', { action: 'M' }, '-1'],
    ['6', { action: 'X' }, '0'],
  ])('sizes a change to a receiver of %s by the whole: %j %s', (first, more, quantity) => {
    office(received(first))
      .when(checked(receiverForm(quantity, { batch: 'B', ...more })))
      .thenStatus('PEND1');
  });
});
