import {
  acquisition,
  acquisitionForm,
  act,
  cancellation,
  checked,
  closePeriod,
  depreciation,
  given,
  line,
  onAsset,
  posted,
  reference,
  settings,
} from '../../../../test/support/given';
import { lastDayOf } from '../calendar';
import { layoutOfForm } from '../forms/layout';
import { sumOf, ZERO } from '../money';

const change = (id, asset, more = {}) => ({ id, batch: 'M', action: 'M', asset, ...more });
const betterment = (cost, more = {}) => posted(onAsset('FB-36-1', { cost, ...more }));
const transfer = onAsset('FT-36-1', { division: '40', custodian: 'Field office' });
const disposal = (proceeds = undefined) => posted(onAsset('FD-36-1', { proceeds }));
const undo = (id) => posted(cancellation(id));
const threeMonths = [acquisition(), depreciation('2026-P04')];

/** The balances that are not zero, of the accounts that assets move. */
function ledger(scenario) {
  const accounts = ['175000', '175900', '590900', '610000', '671000', '711000', '721000'];
  const balances = accounts.map((account) => [
    account,
    sumOf(scenario.rows('GLBL', { account }), (row) => row.balance),
  ]);
  return Object.fromEntries(balances.filter(([, balance]) => balance !== ZERO));
}

describe('the register and the ledger', () => {
  const held = (cost, taken) => ({ 175000: cost, 175900: `-${taken}`, 610000: `-${cost}`, 671000: taken });
  const gone = { 610000: '-12000.00', 671000: '3000.00' };
  const small = acquisition({ cost: '4800.00' });

  it.each([
    [
      'a laptop of 1,395.00 is not capitalised',
      [acquisition({ cost: '1395.00', lifeMonths: 60 }), depreciation('2026-P04')],
      { capitalised: false, depreciation: ZERO },
      {},
    ],
    [
      'the threshold itself is',
      [acquisition({ cost: '5000.00' })],
      { capitalised: true },
      { 175000: '5000.00', 610000: '-5000.00' },
    ],
    ['three months pass', threeMonths, { bookValue: '9000.00' }, held('12000.00', '3000.00')],
    [
      'a betterment waits for a close',
      [...threeMonths, betterment('1200.00')],
      { cost: '13200.00' },
      held('13200.00', '3000.00'),
    ],
    [
      'which catches up',
      [...threeMonths, betterment('1200.00'), depreciation('2026-P05')],
      {},
      held('13200.00', '4400.00'),
    ],
    [
      'even that of an earlier period',
      [acquisition(), betterment('1200.00'), depreciation('2026-P04')],
      {},
      held('13200.00', '3300.00'),
    ],
    [
      'a betterment lifts the whole cost',
      [small, betterment('200.00', { lifeMonths: 20 }), depreciation('2026-P05')],
      { capitalised: true },
      held('5000.00', '1000.00'),
    ],
    [
      'and its cancellation lowers it again',
      [small, betterment('200.00'), depreciation('2026-P05'), undo('FB-36-1')],
      { cost: '4800.00', capitalised: false, depreciation: ZERO },
      {},
    ],
    [
      'a higher threshold leaves what stands',
      [...threeMonths, settings({ capitalThreshold: '20000.00' }), betterment('1.00')],
      {},
      held('12001.00', '3000.00'),
    ],
    [
      'so does a lower',
      [
        small,
        settings({ capitalThreshold: '100.00' }),
        posted(change('FA-36-1', { cost: '1.00' })),
        depreciation('2026-P05'),
      ],
      { capitalised: false },
      {},
    ],
    [
      'a lower cost writes depreciation back',
      [...threeMonths, posted(change('FA-36-1', { cost: '-6000.00' }))],
      { bookValue: '4500.00' },
      held('6000.00', '1500.00'),
    ],
    [
      'an M may give the cost on its line',
      [...threeMonths, posted(change('FA-36-1', undefined, { lines: [{ amount: '5.00' }] }))],
      { cost: '12005.00' },
      held('12005.00', '3000.00'),
    ],
    [
      'an earlier betterment is cancelled',
      [
        ...threeMonths,
        betterment('5.00'),
        posted(onAsset('FB-36-2', { cost: '7.00' })),
        posted(transfer),
        undo('FB-36-1'),
      ],
      { division: '40' },
      held('12007.00', '3000.00'),
    ],
    [
      'a transfer is cancelled',
      [...threeMonths, posted(transfer), undo('FT-36-1')],
      { division: '36', custodian: 'Motor pool' },
      held('12000.00', '3000.00'),
    ],
    [
      'it is scrapped',
      [...threeMonths, disposal(), depreciation('2026-P05')],
      { status: 'disposed', gain: '-9000.00' },
      { ...gone, 721000: '9000.00' },
    ],
    [
      'it is sold at a loss',
      [...threeMonths, disposal('8000.00')],
      { gain: '-1000.00' },
      { ...gone, 590900: '8000.00', 721000: '1000.00' },
    ],
    [
      'a higher price makes that a gain',
      [...threeMonths, disposal('8000.00'), posted(change('FD-36-1', { proceeds: '1500.00' }))],
      { gain: '500.00' },
      { ...gone, 590900: '9500.00', 711000: '-500.00' },
    ],
    [
      'a sale is cancelled',
      [...threeMonths, disposal('9500.00'), undo('FD-36-1')],
      { status: 'active', gain: null },
      held('12000.00', '3000.00'),
    ],
    [
      'a worn-out truck of 15,298.00 goes without a loss',
      [
        acquisition({ cost: '15298.00', lifeMonths: 60, inService: '1995-06-25' }),
        depreciation('2026-P04'),
        disposal('0.00'),
      ],
      { depreciation: '15298.00', bookValue: ZERO, gain: ZERO },
      { 610000: '-15298.00', 671000: '15298.00' },
    ],
  ])('%s', (_, steps, row, balances) => {
    const scenario = given(...steps)
      .thenRows('FASM', [row])
      .thenBudget({ available: '1000.00' });
    expect(ledger(scenario)).toEqual(balances);
  });

  it('forget an acquisition that is cancelled, and free its number', () => {
    const scenario = given(...threeMonths, undo('FA-36-1')).thenRows('FASM', []);
    expect(ledger(scenario)).toEqual({});
    scenario.when(acquisition({}, { id: 'FA-36-2' })).thenRows('FASM', [{ depreciation: ZERO }]);
  });
});

describe('depreciation', () => {
  it.each([
    [{}, ['P01'], ZERO],
    [{ cost: '5000.00', lifeMonths: 3 }, ['P02', 'P03'], '3333.33'],
    [{ cost: '5000.01', lifeMonths: 2 }, ['P02'], '2500.01'],
    [{ salvage: '2000.00', lifeMonths: 3 }, ['P09'], '10000.00'],
    [{ salvage: '12000.00' }, ['P09'], ZERO],
    [{}, ['P04', 'P04', 'P02'], '3000.00'],
    [{}, ['P12', 'P13'], '11000.00'],
  ])('of %j through %j is %s', (asset, periods, total) => {
    given(acquisition(asset), ...periods.map((period) => depreciation(`2026-${period}`))).thenRows('FASM', [
      { depreciation: total },
    ]);
  });

  it('posts nothing to a closed period', () => {
    given(acquisition(), closePeriod('2026-P04'), depreciation('2026-P04')).thenRows('FASM', [{ depreciation: ZERO }]);
  });

  it.each([
    ['2026-P01', 10, '2025-10-31'],
    ['2028-P05', 10, '2028-02-29'],
    ['2026-P13', 10, '2026-09-30'],
    ['2026-P12', 1, '2026-12-31'],
    ['1900-P01', 2, '1899-02-28'],
  ])('of %s, in years from month %i, is dated %s', (period, startMonth, day) => {
    expect(lastDayOf(period, startMonth)).toBe(day);
  });
});

it.each([
  ['REQUIRED', 'asset.number', [checked(acquisitionForm({ number: undefined }))]],
  ['REQUIRED', 'asset.number', [checked({ id: 'FD-36-1' })]],
  ['REQUIRED', 'asset.cost', [checked(acquisitionForm({ cost: undefined, salvage: '1.00' }))]],
  [
    'REQUIRED',
    'asset.lifeMonths',
    [acquisition({ cost: '1.00', lifeMonths: undefined }), checked(onAsset('FB-36-1', { cost: '5000.00' }))],
  ],
  ['NO_LINES', undefined, [checked(acquisitionForm({}, { lines: [] }))]],
  ['TOTAL_MISMATCH', 'amount', [checked(acquisitionForm({}, { lines: [line('1.00')] }))]],
  ['TOTAL_MISMATCH', 'total', [acquisition(), checked(onAsset('FB-36-1', { cost: '2.00' }, { total: '1.00' }))]],
  ['CODING_MISMATCH', undefined, [checked(acquisitionForm({}, { lines: [line(undefined), line('1.00')] }))]],
  ['CODING_MISMATCH', 'asset.division', [checked(acquisitionForm({ division: '40' }))]],
  [
    'CODING_MISMATCH',
    'asset.custodian',
    [acquisition(), checked(onAsset('FB-36-1', { cost: '1.00', custodian: 'Me' }))],
  ],
  ['CODING_MISMATCH', 'asset.number', [acquisition(), checked(change('FA-36-1', { number: 'V2' }))]],
  [
    'REQUIRED',
    'asset.cost',
    [acquisition(), checked(onAsset('FB-36-1', { lifeMonths: 24 }, { lines: [{ amount: '3.00' }] }))],
  ],
  ['NEGATIVE_AMOUNT', 'asset.cost', [acquisition(), checked(change('FA-36-1', { cost: '-12000.01' }))]],
  ['UNKNOWN_CODE', 'asset.division', [acquisition(), checked(onAsset('FT-36-1', { division: '99' }))]],
  ['REFERENCE_INVALID', 'asset.number', [checked(onAsset('FD-36-1'))]],
  ['REFERENCE_INVALID', 'asset.number', [acquisition(), disposal(), checked(onAsset('FD-36-2'))]],
  ['DOCUMENT_EXISTS', undefined, [acquisition(), checked(acquisitionForm({}, { batch: 'B' }))]],
  ['DOCUMENT_NOT_FOUND', undefined, [checked(change('FB-36-1', { cost: '1.00' }))]],
  ['REFERENCED', undefined, [acquisition(), betterment('1.00'), checked(cancellation('FA-36-1'))]],
  ['REFERENCED', undefined, [acquisition(), disposal(), checked(change('FA-36-1', { cost: '1.00' }))]],
  [
    'REFERENCED',
    undefined,
    [acquisition(), posted(transfer), posted(onAsset('FT-40-1')), checked(cancellation('FT-36-1'))],
  ],
  ['BEFORE_ORIGINAL', 'date', [acquisition(), checked(onAsset('FD-36-1', {}, { date: '2025-10-14' }))]],
  ['OUTSIDE_DIVISION', 'asset.number', [acquisition(), checked(onAsset('FT-40-1', { division: '40' }), 'field-clerk')]],
])('says only %s about %s', (code, field, steps) => {
  const { messages } = given(...steps).entry;
  expect(messages.map((message) => [message.code, message.field])).toEqual([[code, field]]);
});

it('depreciates to the end of a period that is earlier than the acquisition', () => {
  given(posted(acquisitionForm({}, { date: '2026-02-10' })), depreciation('2026-P03')).thenRows('FASM', [
    { depreciation: '2000.00' },
  ]);
});

it("leaves a later year's cost out of a year's depreciation", () => {
  given(acquisition())
    .at('2026-11-10T12:00:00.000Z')
    .when(betterment('100000.00'), depreciation('2026-P04'))
    .thenRows('FASM', [{ cost: '112000.00', depreciation: '3000.00' }]);
});

it('takes a line of zero beside the cost, and a betterment of the life alone', () => {
  given(posted(acquisitionForm({}, { lines: [line('0.00')] })), betterment(undefined, { lifeMonths: 24 })).thenRows(
    'FASM',
    [{ cost: '12000.00', lifeMonths: 24 }],
  );
});

it("transfers to its line's division, if it gives no other", () => {
  const to = (division) => given(acquisition(), checked(onAsset('FT-36-1', {}, { lines: [{ division }] })));
  to('40').thenEntry({ status: 'PEND1', approvingDivision: '40' });
  to('99').thenMessages('UNKNOWN_CODE');
});

describe('approval', () => {
  const approver = (user, division) => ({ user, roles: ['approver'], approvalLevels: [1, 2], divisions: [division] });
  const staffed = (...steps) =>
    given(
      reference('USER', approver('sender', '36'), approver('receiver', '40'), approver('deputy', '40')),
      acquisition(),
      ...steps,
    );
  const by = (user, verb) => act(verb, 'FT-36-1', { user, reason: 'Not ours' });

  it("of a transfer is the receiver's, whatever the type asks for", () => {
    staffed(reference('DOCT', { code: 'FT', approvals: [] }), checked(transfer))
      .thenRows('SUSF', [{ status: 'PEND1', approvingDivision: '40' }], { code: 'FT' })
      .when(by('sender', 'approve'))
      .thenRefused('FORBIDDEN', 'for division 40 to give')
      .when(by('field-clerk', 'run'))
      .thenRefused('FORBIDDEN')
      .when(by('receiver', 'approve'), by('receiver', 'run'))
      .thenRows('FASM', [{ division: '40', custodian: 'Field office' }]);
  });

  it("leaves the higher levels with the entry's own division", () => {
    staffed(
      reference('DOCT', { code: 'FT', approvals: ['0.00', '12000.00'] }),
      checked(transfer),
      by('receiver', 'approve'),
    )
      .when(by('deputy', 'approve'))
      .thenRefused('FORBIDDEN', 'for division 36 to give')
      .when(by('sender', 'approve'))
      .thenStatus('SCHED');
  });

  it('may be refused by the receiver, and is never given by an author', () => {
    staffed(checked(transfer, 'director'))
      .when(by('director', 'approve'))
      .thenRefused('FORBIDDEN', 'created or saved')
      .when(by('receiver', 'return'))
      .thenMessages('RETURNED');
  });

  it('lapses if the asset goes to another division first', () => {
    staffed(
      checked(onAsset('FT-36-1', { custodian: 'Me' })),
      by('sender', 'approve'),
      posted({ ...transfer, id: 'FT-36-2' }),
    )
      .when(by('clerk', 'run'))
      .thenEntry({ status: 'PEND1', approvals: [], approvingDivision: '40' });
  });

  it('lapses if the number comes to mean another asset', () => {
    staffed(checked(transfer), by('receiver', 'approve'), undo('FA-36-1'), acquisition({}, { id: 'FA-36-2' }))
      .when(by('clerk', 'run'))
      .thenStatus('PEND1');
  });

  it.each([
    ['FA', acquisitionForm({ number: 'V2' }, { id: 'FA-36-2' })],
    ['FB', onAsset('FB-36-1', { cost: '12000.00' })],
    ['FD', onAsset('FD-36-1')],
  ])('of an %s goes by the cost', (code, form) => {
    const from = (size) => staffed(reference('DOCT', { code, approvals: [size] }), checked(form));
    from('12000.00').thenStatus('PEND1');
    from('12000.01').thenStatus('SCHED');
  });
});

describe("an agency's own type", () => {
  const types = reference('DOCT', { code: 'GF', kind: 'asset' }, { code: 'SL', kind: 'asset', operation: 'dispose' });

  it('acquires unless it says otherwise', () => {
    const scenario = given(types, acquisition({}, { id: 'GF-36-1' }), posted(onAsset('SL-36-1')));
    scenario.thenRows('FASM', [{ status: 'disposed', documents: ['GF-36-1', 'SL-36-1'] }]);
    expect(layoutOfForm(scenario.books.reference('DOCT', { code: 'SL' })).line).toEqual([]);
  });

  it('keeps its operation, which no other kind has', () => {
    given(types)
      .when(reference('DOCT', { code: 'GF', operation: 'better' }))
      .thenRefused('ILLEGAL_ACTION')
      .when(reference('DOCT', { code: 'M1', operation: 'better' }))
      .thenRefused('INVALID_REQUEST', 'operation');
  });
});
