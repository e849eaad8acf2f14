import {
  act,
  bareLines,
  budgetForm,
  by,
  cancellation,
  checked,
  create,
  decided,
  drawOn,
  given,
  halves,
  item,
  itemChange,
  itemised,
  line,
  modification,
  order,
  ORDER,
  posted,
  reference,
  requisition,
  REQUISITION,
  save,
} from '../../../../test/support/given';
import { narrator } from '../history/timeline';
import { ticketBatch } from '../lifecycle/batches';
import { parseQuantity, parseUnitCost } from './quantity';

const amounts = (...each) => each.map((amount) => ({ amount }));
const tenAtFive = posted(itemised([item('10', '5')]));
const change = (items, more?) => itemChange(ORDER, items, more);

describe("the requisition manual's examples", () => {
  const RX = 'RX-36-1';
  const requested = (...items) =>
    given(posted(budgetForm('BL-36-1', '1000.00')), posted({ id: RX, lines: bareLines(1), items }));

  it('prices 5 at 325.00 with 8.25% tax at 1,759.06, and a cancellation releases it', () => {
    requested(item('5', '325', { taxPercent: '8.25' }))
      .thenRows('REQC', [{ item: 1, quantity: '5.000', amount: '1759.06' }])
      .thenBudget({ committed: '1759.06' })
      .when(posted(cancellation(RX)))
      .thenRows('REQC', [{ quantity: '0.000', amount: '0.00' }])
      .thenBudget({ committed: '0.00' });
  });

  it('lowers a quantity of 20 by 12, a unit cost of 25.00 to 20.00, and adds a third item', () => {
    requested(item('20', '1'), item('1', '25'))
      .when(posted(itemChange(RX, [item('-12'), item(undefined, '20'), item('2', '3')])))
      .thenRows('REQC', [{ quantity: '8.000' }, { unitCost: '20.000000' }, { item: 3, amount: '6.00' }])
      .thenRows('REQL', amounts('34.00'));
  });

  it('gives the odd cent of a split to the first line', () => {
    given(posted(itemised([item('1', '100.01', { split: halves })], { lines: bareLines(2) }))).thenRows(
      'OBLL',
      amounts('50.01', '50.00'),
    );
  });
});

it.each([
  ['half a cent up', item('7', '21.505'), '150.54'],
  ['a part of a unit', item('0.333', '1.015'), '0.34'],
  [
    'tax on the discounted price, and none on freight',
    item('3', '10', { discount: '5.00', taxPercent: '8.5', freight: '4.00' }),
    '31.13',
  ],
])('prices %s', (_, only, amount) => {
  given(posted(itemised([only]))).thenBudget({ obligated: amount });
});

it.each([
  [parseQuantity, '-0', '0.000'],
  [parseQuantity, 2.5, '2.500'],
  [parseQuantity, '1.0005', undefined],
  [parseQuantity, 1e21, undefined],
  [parseUnitCost, '-1', undefined],
  [parseUnitCost, 1234567890123.4568, undefined],
])('reads a figure exactly or not at all (%#)', (parse, written, expected) => {
  expect(parse(written)).toBe(expected);
});

it('leaves no cent behind after a quantity has gone up and down by steps', () => {
  const book = given(
    posted(itemised([item('1', '0.335', { taxPercent: '7', split: halves })], { lines: bareLines(2) })),
  );
  for (const [at, quantity] of ['1', '1', '1', '-3'].entries())
    book.when(posted(change([item(quantity)], { batch: `M${at}` })));
  book.thenRows('OBLL', amounts('0.18', '0.18'));
});

it('moves an item to another line, and back from a split to one line', () => {
  given(posted(itemised([item('10', '5')], { lines: [line(), line('7.00')] })))
    .when(posted(change([{ split: halves }])))
    .thenRows('OBLL', amounts('25.00', '32.00'))
    .when(posted(change([{ line: 2 }], { batch: 'N' })))
    .thenRows('OBLL', amounts('0.00', '57.00'))
    .thenRows('OBLC', [{ line: 2, split: null }]);
});

it('itemises a line that had only an amount', () => {
  given(order('50.00'))
    .when(posted(change([item('10', '5')], { lines: [{ amount: '0.00' }] })))
    .thenRows('OBLL', amounts('50.00'));
});

it('draws on a requisition for what the items come to', () => {
  given(requisition('80.00'), posted(itemised([item('10', '5')], { lines: [drawOn(REQUISITION)] }))).thenBudget({
    committed: '30.00',
    obligated: '50.00',
  });
});

it('replaces the items of an order that is cancelled and entered again', () => {
  given(posted(itemised([item('1', '1'), item('2', '2')])), posted(cancellation(ORDER)))
    .when(posted(itemised([item('3', '3')], { batch: 'B' })))
    .thenRows('OBLC', [{ item: 1, amount: '9.00' }])
    .when(posted(cancellation(ORDER, { batch: 'Y' })), order('1.00', { batch: 'C' }))
    .thenRows('OBLC', []);
});

it.each([
  ['REQUIRED', { item: 1, field: 'unitCost' }, [checked(itemised([item('1')], { total: '5.00' }))]],
  ['REQUIRED', { item: 1, field: 'quantity' }, [checked(itemised([item(undefined, '1', { discount: '1.00' })]))]],
  ['REQUIRED', { line: 2, field: 'amount' }, [checked(itemised([item('1', '1')], { lines: bareLines(2) }))]],
  ['NO_LINES', {}, [checked(itemised([item('1', '1')], { lines: [] }))]],
  ['DUPLICATE_LINE', { item: 1 }, [checked(itemised([item('1', '1'), item('1', '1', { item: 1 })]))]],
  ['DUPLICATE_LINE', { field: 'split' }, [checked(itemised([item('1', '1', { split: [halves[0], halves[0]] })]))]],
  ['NOT_BALANCED', { field: 'split' }, [checked(itemised([item('1', '1', { split: [halves[0]] })]))]],
  ['REFERENCE_INVALID', { item: 1, field: 'line' }, [checked(itemised([item('1', '1', { line: 2 })]))]],
  ['TOTAL_MISMATCH', { line: 1 }, [checked(itemised([item('1', '1')], { lines: [line('0.99')] }))]],
  ['TOTAL_MISMATCH', { field: 'total' }, [checked(itemised([item('1', '1')], { total: '1.01' }))]],
  ['TOTAL_MISMATCH', { line: 1 }, [tenAtFive, checked(modification(ORDER, { amount: '1.00' }))]],
  ['TOTAL_MISMATCH', { line: 1 }, [tenAtFive, checked(modification(ORDER, { amount: '-1.00' }))]],
  ['NEGATIVE_AMOUNT', { field: 'quantity' }, [tenAtFive, checked(change([item('-10.001')]))]],
  ['NEGATIVE_AMOUNT', { field: 'discount' }, [tenAtFive, checked(change([{ discount: '50.01' }]))]],
  ['INSUFFICIENT_FUNDS', { amount: '5.00' }, [tenAtFive, checked(change([item('191')]))]],
  ['DOCUMENT_NOT_FOUND', {}, [checked(change([item('1')], { lines: [{}] }))]],
])('gives %s alone, about %j', (code, about, steps) => {
  given()
    .when(...steps)
    .thenMessages({ code, ...about });
});

it.each([
  ['items', { id: 'NO-36-1', items: [] }],
  ['items[0].stock', itemised([{ stock: 'PAPER' }])],
  ['items[0].split', itemised([{ line: 1, split: halves }])],
  ['receiverRequired', { id: REQUISITION, receiverRequired: true }],
])('refuses %s where it has no meaning', (field, form) => {
  given().when(create(form)).thenRefused('INVALID_REQUEST', field);
});

it('needs approval for the size that the items come to', () => {
  given(reference('DOCT', { code: 'M1', approvals: ['50.00'] }))
    .when(checked(itemised([item('10', '5')])))
    .thenStatus('PEND1');
});

it('keeps an entry as it was keyed, and counts it at its price as of its last save or check', () => {
  const ticket = decided((stage) => ticketBatch(stage, 'M1-36-M', { count: 1, total: '12.00' }));
  given(tenAtFive, create(change([item('1')])))
    .thenEntry({ content: { lines: [] }, net: '5.00' })
    .when(save(`${ORDER}~M`, change([item('2')])))
    .thenRows('BTCH', [{ total: '10.00' }])
    .when(by('clerk', ticket), posted(change([item(undefined, '6')], { batch: 'N' })), act('run', `${ORDER}~M`))
    .thenRows('SUSF', [{ status: 'ACCPT', amount: '12.00' }], { entry: `${ORDER}~M` })
    .when(create(itemised([item('1', '1')], { batch: 'P' })), save(`${ORDER}~P`, { lines: [line('3.00')] }))
    .thenRows('SUSF', [{ amount: '3.00' }], { entry: `${ORDER}~P` });
});

it('tells of items in the timeline', () => {
  const form = (only) => itemised([only], { lines: bareLines(2) });
  const { events } = given(
    create(form(item('2', '5'))),
    save(ORDER, form(item('3', '5', { split: halves }))),
    act('run', ORDER),
  );
  const [created, saved, accepted] = events.filter((event) => event.document === ORDER).map(narrator());
  expect(created.details).toContain('Item 1: quantity 2.000, unitCost 5.000000');
  expect(saved.details).toEqual([
    'Item 1 quantity: 2.000 → 3.000',
    'Item 1 split: (none) → "50% to line 1, 50% to line 2"',
  ]);
  expect(accepted.details).toContain('Item 1 stands at 3 at 5 each, for 15.00');
});
