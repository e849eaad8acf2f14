import {
  cancellation,
  checked,
  given,
  ISSUE,
  issueForm,
  itemChange,
  line,
  modification,
  paper,
  posted,
  reference,
  stocked,
} from '../../../../test/support/given';

const issued = [stocked('10', '8.42'), posted(issueForm([paper('7')]))];
const change = (items, more?) => itemChange(ISSUE, items, more);

it("issues the warehouse manual's 7 reams at 8.42 for 58.94, expended at once", () => {
  given(...issued)
    .thenRows('OSRC', [{ stock: 'PAPER', quantity: '7.000', amount: '58.94' }])
    .thenRows('STOK', [{ issued: '7.000', onHand: '3.000' }])
    .thenBudget({ obligated: '0.00', expended: '58.94' });
});

it('takes stock back at the price at which it was issued', () => {
  given(...issued, stocked('10', '9'))
    .when(posted(change([paper('-2')])))
    .thenBudget({ expended: '42.10' })
    .thenRows('STOK', [{ onHand: '5.000' }])
    .when(posted(cancellation(ISSUE)))
    .thenBudget({ expended: '0.00' })
    .thenRows('STOK', [{ onHand: '10.000' }]);
});

it("issues more at today's price", () => {
  given(...issued, posted(change([paper('1')])), stocked('10', '9'))
    .when(posted(change([paper('2')], { batch: 'N' })))
    .thenRows('OSRC', [{ amount: '67.36' }, { item: 2, amount: '18.00' }]);
});

it('takes back a stock that has become inactive', () => {
  given(...issued, reference('STCK', { stock: 'PAPER', active: false }), posted(change([paper('-7')]))).thenBudget({
    expended: '0.00',
  });
});

it.each([
  ['OUT_OF_STOCK', [checked(issueForm([paper('2'), paper('1.001')], { id: 'OC-36-2' }))]],
  ['OUT_OF_STOCK', [checked(change([paper('4')]))]],
  ['NEGATIVE_AMOUNT', [checked(change([paper('-8')]))]],
  ['NEGATIVE_AMOUNT', [checked(issueForm([paper('-1')], { id: 'OC-36-2' }))]],
  ['CODING_MISMATCH', [stocked('10', '9'), checked(change([paper('1', { item: 1 })]))]],
  ['UNKNOWN_CODE', [checked(change([paper('1', { stock: 'INK' })]))]],
  ['INACTIVE_CODE', [reference('STCK', { stock: 'PAPER', active: false }), checked(change([paper('1')]))]],
  ['REQUIRED', [checked({ id: 'OC-36-2', lines: [line('5.00')] })]],
  ['TOTAL_MISMATCH', [checked(modification(ISSUE, { amount: '-5.00' }))]],
  ['TOTAL_MISMATCH', [checked(modification(ISSUE, line('-5.00', { line: 2 })))]],
  ['INSUFFICIENT_FUNDS', [stocked('999'), checked(change([paper('200')]))]],
])('gives %s alone (%#)', (code, steps) => {
  given(...issued)
    .when(...steps)
    .thenMessages(code);
});

it('refuses to have stocked less than was issued', () => {
  given(...issued)
    .when(stocked('6.999'))
    .thenRefused('ILLEGAL_ACTION', '7 of PAPER is issued')
    .when(stocked('7'))
    .thenRows('STOK', [{ onHand: '0.000' }]);
});

it('is an upward adjustment of an expired fund', () => {
  given(stocked('10', '1'), reference('FUND', { bfy: 2026, fund: '01', lastYear: 2025 }))
    .when(checked(issueForm([paper('1')])))
    .thenMessages('UPWARD_ADJUSTMENT');
});
