import { act, by, closePeriod, create, decided, form, given, line, reference } from '../../../../test/support/given';
import { archiveEntry } from '../lifecycle/cycle';
import { recur } from './recur';
import { monthsOwed } from './schedule';

const ID = 'NO-36-RENT2601';
const RENT = {
  recurring: 'RENT',
  name: 'Rent',
  active: true,
  code: 'NO',
  division: '36',
  vendor: 'ACME',
  start: '2026-01-01',
  until: null,
  day: 31,
  lines: [line('900.00')],
};
const rent = (change = {}, user = 'admin') => by(user, reference('REPV', { ...RENT, ...change }));
const january = () =>
  by(
    'controller',
    decided((stage) => recur(stage, { recurring: 'RENT', month: '2026-01' }, stage.today)),
  );
const keeper = (more = {}) =>
  reference('USER', { user: 'keeper', roles: ['admin', 'approver', 'controller'], approvalLevels: [1], ...more });

it.each([
  [{}, '2026-03-30', ['2026-01', '2026-02']],
  [{}, '2026-03-31', ['2026-01', '2026-02', '2026-03']],
  [{ start: '2028-02-01' }, '2028-02-28', []],
  [{ start: '2028-02-29' }, '2028-02-29', ['2028-02']],
  [{ start: '2025-11-16', until: '2026-02-14', day: 15 }, '2026-12-31', ['2025-12', '2026-01']],
  [{ start: '2025-12-15', until: '2026-01-15', day: 15 }, '2026-12-31', ['2025-12', '2026-01']],
  [{ active: false }, '2026-12-31', []],
])('a row with %j owes by %s the months %j', (change, date, months) => {
  expect(monthsOwed({ ...RENT, ...change }, [], date)).toEqual(months);
});

it("makes and edits a month's entry, dated that month's day", () => {
  given(rent())
    .when(january())
    .thenEntry({ entry: ID, status: 'PEND1', version: 2, createdBy: 'admin' })
    .thenEntry({ content: { date: '2026-01-31', period: '2026-P04', description: 'Rent', lines: [{ line: 1 }] } })
    .thenRows('REPM', [{ month: '2026-01', id: ID, outcome: 'made' }]);
});

it('does not make a month again under another day or division', () => {
  given(rent(), january(), rent({ day: 1, division: '40' }), january()).thenRows('SUSF', [{ id: ID }], { code: 'NO' });
});

describe('whoever last changed the row', () => {
  it('may not approve its entry', () => {
    given(keeper(), rent(), rent({ day: 30 }, 'keeper'), january())
      .when(act('approve', ID, { user: 'keeper' }))
      .thenRefused('FORBIDDEN', 'created or saved');
  });

  it('stays its author when another puts the same row', () => {
    given(keeper(), rent({}, 'keeper'), rent(), january()).thenEntry({ authors: ['keeper'] });
  });

  it('spends only in their own divisions', () => {
    given(keeper({ divisions: ['40'] }), rent({}, 'keeper'), january()).thenMessages('OUTSIDE_DIVISION');
  });
});

it('leaves an entry that was keyed by hand under the same ID, and says so once', () => {
  const book = given(create(form(ID, line('1.00'))), rent(), january(), january());
  book.thenRows('REPM', [{ id: ID, outcome: 'taken' }]).thenEntry({ version: 1, createdBy: 'clerk' });
  expect(book.events.filter(({ type }) => type === 'RecurrenceSkipped')).toMatchObject([{ document: ID }]);
});

it('still owes a month whose ID is held only by a deleted draft', () => {
  given(create(form(ID, line('1.00'))), act('delete', ID), rent(), january())
    .thenRows('REPM', [])
    .when(
      decided((stage) => archiveEntry(stage, ID, '2026-03-01')),
      january(),
    )
    .thenEntry({ status: 'PEND1', createdBy: 'admin' });
});

it('puts what has gone wrong since on the suspense file, and can still be switched off', () => {
  given(rent(), closePeriod('2026-P04'), reference('VEND', { vendor: 'ACME', active: false }))
    .when(reference('DOCT', { code: 'NO', fields: [{ name: 'lease', type: 'code', required: true }] }), january())
    .thenMessages('INACTIVE_CODE', 'REQUIRED', 'PERIOD_CLOSED')
    .when(rent({ active: false }))
    .thenRows('REPV', [{ active: false }]);
});

it.each([
  [{ day: undefined }, 'day is needed'],
  [{ code: 'ZZ' }, 'code is not in DOCT'],
  [{ division: '99' }, 'division is not in DVSN'],
  [{ division: 'A-B' }, 'division must be 1 to 4'],
  [{ until: '2025-12-31' }, 'until must not be before'],
  [{ start: '2015-12-31' }, 'start must be in 2016 or later'],
  [{ vendor: null }, 'vendor would have the entry rejected'],
  [{ lines: [] }, 'at least one line'],
  [{ lines: [line(undefined)] }, 'needs an amount'],
  [{ lines: [line('1.00', { line: 2 }), line('1.00')] }, 'there twice'],
  [{ code: 'PV' }, 'Give ref and refLine'],
  [{ code: 'ET' }, 'add up to zero'],
  [{ code: 'T1' }, 'code would have the entry rejected every month. Type T1 needs begin'],
])('refuses a row with %j', (change, text) => {
  given(reference('DVSN', { division: 'A-B' }))
    .when(rent(change))
    .thenRefused('INVALID_REQUEST', text);
});
