import {
  act,
  cancellation,
  checked,
  drawOn,
  form,
  given,
  line,
  modification,
  ORDER,
  posted,
  reference,
  REQUISITION,
  VOUCHER,
} from '../../../../test/support/given';

const project = (row) => reference('PROJ', { project: 'BARN', ...row });
const barn = (amount, more = {}) => line(amount, { project: 'BARN', ...more });
const ordered = (amount, row = {}) => given(project({ ceiling: '600.00', ...row }), posted(form(ORDER, barn(amount))));
const another = (amount) => checked(form('M1-36-2', barn(amount)));

it.each(['5500000.00', '5000.00', '0.00'])('has all of a new ceiling of %s available', (ceiling) => {
  given(project({ ceiling })).thenRows('PRJB', [{ obligated: '0.00', available: ceiling }]);
});

it('follows a change of ceiling, and has nothing to count down from without one', () => {
  ordered('100.00', { ceiling: '1000.00' })
    .when(project({ ceiling: '2500.00' }))
    .thenRows('PRJB', [{ available: '2400.00' }])
    .when(project({ ceiling: null }), another('900.00'))
    .thenMessages()
    .thenRows('PRJB', [{ obligated: '100.00', available: null }]);
});

it('is inherited from requisition to order to voucher, and given back by a cancellation', () => {
  given(project({ ceiling: '600.00' }), posted({ id: REQUISITION, lines: [barn('600.00')] }))
    .when(posted(form(ORDER, drawOn(REQUISITION, '500.00'))))
    .when(posted(form(VOUCHER, drawOn(ORDER, '450.00', { final: true }))))
    .thenRows('PRJB', [{ committed: '100.00', obligated: '0.00', expended: '450.00', available: '50.00' }])
    .thenRows('REQL', [{ project: 'BARN' }])
    .thenRows('OBLL', [{ project: 'BARN' }])
    .thenRows('PVLT', [{ project: 'BARN' }])
    .when(posted(cancellation(VOUCHER)))
    .thenRows('PRJB', [{ obligated: '500.00', expended: '0.00', available: '0.00' }]);
});

it('spans funds and years', () => {
  const controls = { APPR: 'none', APOR: 'none', ALOC: 'none', ALLT: 'none' };
  ordered('500.00')
    .given(reference('FUND', { bfy: 2025, fund: '02', lastYear: null, controls }))
    .when(checked(form('M1-36-2', barn('100.01', { bfy: 2025, fund: '02' }))))
    .thenMessages({ code: 'OVER_CEILING', severity: 'overridable', amount: '0.01' });
});

it('can be charged by a transfer that moves no budget', () => {
  const transfer = (amount) => ({ id: 'ET-36-1', lines: [line(`-${amount}`), barn(amount)] });
  const spent = () => given(project({ ceiling: '50.00' }), posted(form('D2-36-1', line('100.00'))));
  spent()
    .when(checked(transfer('50.01')))
    .thenMessages('OVER_CEILING');
  spent()
    .when(posted(transfer('50.00')))
    .thenRows('JVLT', [{ project: null }, { project: 'BARN' }], { id: 'ET-36-1' })
    .thenRows('PRJB', [{ expended: '50.00' }]);
});

it('lets an override lapse when the excess has grown', () => {
  ordered('500.00')
    .when(another('150.00'), act('override', 'M1-36-2'))
    .thenStatus('SCHED')
    .when(posted(modification(ORDER, { line: 1, amount: '0.01' })), act('run', 'M1-36-2'))
    .thenStatus('REJCT');
});

it.each([
  [{ until: '2026-02-10' }, []],
  [{ until: '2026-02-09' }, ['PROJECT_ENDED']],
  [{ start: '2026-02-11' }, ['PROJECT_ENDED']],
  [{ active: false }, ['INACTIVE_CODE']],
])('with %j gives new spending on 10 February %j', (row, codes) => {
  given(project(row))
    .when(another('1.00'))
    .thenMessages(...codes);
});

it('still pays what was ordered once it has ended, is inactive and is over its ceiling', () => {
  ordered('500.00')
    .when(project({ until: '2026-01-31', ceiling: '1.00', active: false }))
    .when(posted(form(VOUCHER, drawOn(ORDER, '500.00'))))
    .thenMessages();
});

it.each([
  [form(VOUCHER, drawOn(ORDER, '1.00', { project: 'SHED' })), 'CODING_MISMATCH'],
  [modification(ORDER, { line: 1, amount: '1.00', project: 'SHED' }), 'CODING_MISMATCH'],
  [form('M1-36-2', barn('1.00', { project: 'SHED' })), 'UNKNOWN_CODE'],
])('rejects another project in %j', (entry, code) => {
  ordered('500.00').when(checked(entry)).thenMessages({ code, field: 'project' });
});

it.each([{ ceiling: '-1.00' }, { start: '2026-02-02', until: '2026-02-01' }])('refuses a row with %j', (row) => {
  given().when(project(row)).thenRefused('INVALID_REQUEST');
});

it.each([
  ['600.00', '-100.00', []],
  ['600.00', '-100.01', [{ code: 'NEGATIVE_BALANCE', severity: 'overridable', amount: '0.01' }]],
  [null, '-100.01', []],
])('with a ceiling of %s and 100.00 charged, answers a credit of %s with %j', (ceiling, amount, messages) => {
  given(project({ ceiling }), posted(form('D2-36-1', barn('100.00'))), posted(form('D2-36-2', line('300.00'))))
    .when(checked(form('D2-36-3', barn(amount))))
    .thenMessages(...messages);
});
