import { cancellation, checked, given, modification, posted, reference } from '../../../../test/support/given';
import { journalForm } from '../../../../test/support/given-years';

const JOURNAL = 'JV-36-1';
const loss = posted(journalForm(JOURNAL, { 610000: '-50.00', 721000: '50.00' }));

it('posts to the accounts that it names, moves no budget, and can be cancelled', () => {
  given(loss)
    .thenRows('GLBL', [{ debit: '50.00' }], { account: '721000' })
    .thenRows('JVLT', [{ account: '610000', amount: '-50.00', division: '' }, { account: '721000' }])
    .thenBudget({ available: '1000.00' })
    .when(posted(cancellation(JOURNAL)))
    .thenRows('GLBL', [{ balance: '0.00' }], { account: '721000' });
});

it.each([
  ['budgetary against proprietary', { 445000: '-5.00', 610000: '5.00' }, { code: 'NOT_BALANCED' }],
  ['an account that is not in the chart', { 610000: '5.00', 999999: '-5.00' }, { code: 'UNKNOWN_CODE', line: 2 }],
])('rejects %s', (_, amounts, message) => {
  given(checked(journalForm(JOURNAL, amounts))).thenMessages(message);
});

it('only warns of a memorandum account against a proprietary one', () => {
  given(checked(journalForm(JOURNAL, { 610000: '-5.00', 880200: '5.00' })))
    .thenMessages({ code: 'NOT_BALANCED', severity: 'warning' })
    .thenStatus('PEND1');
});

it.each(['131000', '175000', '175900', '211000', '470000', '480100', '487100', '488100'])('keeps off %s', (account) => {
  const other = account.startsWith('4') ? '445000' : '610000';
  given(checked(journalForm(JOURNAL, { [account]: '5.00', [other]: '-5.00' }))).thenMessages('CONTROL_ACCOUNT');
});

it('must balance in each fund, and on a modification', () => {
  const lines = [
    { fund: '01', account: '610000', amount: '5.00' },
    { fund: '01', amount: '-5.00' },
  ];
  given(checked({ id: JOURNAL, lines })).thenMessages({ code: 'REQUIRED', field: 'account' });
  given(loss, checked(modification(JOURNAL, { amount: '1.00' }))).thenMessages('NOT_BALANCED');
  const other = { fund: '02', account: '721000', amount: '-5.00' };
  given(reference('FUND', { bfy: 2026, fund: '02' }), checked({ id: JOURNAL, lines: [lines[0], other] })).thenMessages(
    'NOT_BALANCED',
  );
});
