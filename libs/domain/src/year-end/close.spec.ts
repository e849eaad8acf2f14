import { beginClose, setPeriodClosed } from '@fisc/domain';
import {
  cancellation,
  checked,
  closePeriod,
  decided,
  drawOn,
  form,
  given,
  modification,
  order,
  orderForm,
  payment,
  payRun,
  posted,
  reference,
  requisition,
  REQUISITION,
} from '../../../../test/support/given';
import { budgetaryNet, closedYear, NEXT_YEAR } from '../../../../test/support/given-years';

const lasting = (lastYear) => reference('FUND', { bfy: 2026, fund: '01', lastYear });
const ordered = (amount) => posted(form('MO-36-1', drawOn(REQUISITION, amount)));
const closed = (...steps) =>
  given(...steps)
    .at(NEXT_YEAR)
    .given(closedYear(2026));
const ledger = (scenario, where = {}) => budgetaryNet(scenario.rows('GLDB', where));

it('releases what an expiring fund has committed, and keeps its orders', () => {
  const scenario = closed(requisition('70.00'), order('100.00'))
    .thenRows('APPR', [{ committed: '0.00', obligated: '100.00' }])
    .thenRows('REQH', [{ amount: '70.00', outstanding: '0.00', status: 'closed' }])
    .thenRows('YEAR', [{ fy: 2026, status: 'closed', released: '70.00', requisitionsReleased: 1, fundsClosed: 1 }])
    .thenRows('GLBL', [{ period: '2026-P14', balance: '-10000.00' }], { account: '310000' });
  expect(ledger(scenario)).toBe('420100 10000.00, 465000 -9900.00, 480100 -100.00');
});

it.each(['30.00', '70.00'])('commits nothing again when an order for %s of 70.00 is cancelled', (amount) => {
  closed(requisition('70.00'), ordered(amount))
    .when(posted(cancellation('MO-36-1')))
    .thenRows('APPR', [{ committed: '0.00', obligated: '0.00' }])
    .when(checked(modification(REQUISITION, { amount: '1.00' })))
    .thenMessages('FUND_NOT_AVAILABLE');
});

it('leaves 470000 right when the next year has already cancelled a requisition', () => {
  const scenario = given(requisition('70.00'))
    .at(NEXT_YEAR)
    .given(posted(cancellation(REQUISITION)), closedYear(2026));
  expect(ledger(scenario)).toBe('420100 10000.00, 465000 -10000.00');
});

it('keeps the commitments of a fund that stays available, and allots it again in the first open period', () => {
  const scenario = closed(lasting(2027), requisition('70.00'), closePeriod('2027-P01'));
  scenario.thenBudget({ committed: '70.00', available: '930.00' });
  expect(ledger(scenario, { period: '2027-P02' })).toBe('445000 9930.00, 451000 -9000.00, 461000 -930.00');
  expect(ledger(scenario)).toBe('420100 10000.00, 451000 -9000.00, 461000 -930.00, 470000 -70.00');
});

it.each(['2026-P13', '2025-P03'])('shuts %s for good', (period) => {
  closed(lasting(null))
    .when(checked(orderForm('1.00', { period, lines: [] })))
    .thenMessages('NO_LINES', { code: 'PERIOD_CLOSED', text: expect.stringContaining('for good') })
    .when(decided((stage) => setPeriodClosed(stage, period, false)))
    .thenRefused('ILLEGAL_ACTION', 'never reopens');
});

it('pays nothing in a closed year, and its vouchers in the next', () => {
  closed(order('100.00'), payment('60.00'))
    .when(payRun({ date: '2026-09-30' }))
    .thenRefused('ILLEGAL_ACTION', 'for good')
    .when(payRun({ date: '2026-10-20' }))
    .thenRows('PVHT', [{ status: 'paid' }]);
});

it.each([
  [2028, 'has not begun'],
  [2027, 'Close 2026 first'],
])('refuses to close %i', (fy, text) => {
  given()
    .at(NEXT_YEAR)
    .when(decided((stage) => beginClose(stage, fy, [])))
    .thenRefused('ILLEGAL_ACTION', text);
});

it('lets no fund change whether it had expired', () => {
  closed().when(lasting(2027)).thenRefused('ILLEGAL_ACTION', 'cannot change');
  closed(lasting(2027))
    .when(lasting(2026))
    .thenRefused('ILLEGAL_ACTION')
    .when(lasting(null))
    .thenRows('FUND', [{ lastYear: null }]);
});

it('waits for an earlier year that has only an allocation', () => {
  const controls = { APPR: 'none', APOR: 'none' };
  given(reference('FUND', { bfy: 2025, fund: '01', controls }))
    .given(posted({ id: 'BE-36-OLD', date: '2025-03-01', lines: [{ fund: '01', amount: '5.00' }] }))
    .when(decided((stage) => beginClose(stage, 2026, [])))
    .thenRefused('ILLEGAL_ACTION', 'Close 2025 first');
});
