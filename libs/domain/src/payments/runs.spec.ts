import {
  acme,
  bill,
  by,
  cancellation,
  checked,
  closePeriod,
  decided,
  given,
  line,
  modification,
  paid,
  payables,
  payRun,
  posted,
  recoded,
  reference,
  voided,
} from '../../../../test/support/given';
import { confirmBank } from './bank-changes';
import { payClaim } from './runs';

const office = (...steps) => given(payables, reference('PPRT', { effective: '2025-01-01', percent: '12' }), ...steps);
const goods = { goods: '1000.00' };
const monthLate = { dueDate: '2026-01-11' };
const bank = (account) => acme({ bank: { routing: '011000015', account, type: 'checking' } });
const confirm = (user, seen?) =>
  by(
    user,
    decided((stage) => confirmBank(stage, 'ACME', seen)),
  );
const skip = (text) => [{ vendor: 'ACME', reason: expect.stringContaining(text) }];

describe('a run', () => {
  it('pays what is dated by its date and due by its horizon', () => {
    const received = { date: '2026-01-05', dueDate: undefined, invoiceReceived: '2026-01-08' };
    office(bill(1, goods, received), bill(2, goods, { ...received, goodsAccepted: '2026-01-12' }), bill(3, goods))
      .when(payRun({ date: '2026-02-07', through: '2026-02-10' }))
      .thenRows('CHKL', [{ id: 'NO-36-1', interest: '0.00' }]);
  });

  it.each([
    ['on hold', acme({ hold: true })],
    ['inactive', acme({ active: false })],
    ['net to 0.00', bill(2, { goods: '-1000.00' })],
  ])('skips a vendor: %s', (reason, step) => {
    const scenario = office(bill(1, goods), bill(3, goods, { vendor: 'BOLTCO' }), step);
    expect(scenario.ask(payRun())).toEqual(skip(reason));
    scenario.thenRows('CHKH', [{ vendor: 'BOLTCO', method: 'check', amount: '1000.00' }]);
  });

  it('is refused in a closed period', () => {
    office(closePeriod('2026-P05')).when(payRun()).thenRefused('ILLEGAL_ACTION', 'closed');
  });
});

describe('interest', () => {
  it('is expended, and a void undoes it', () => {
    office(paid(1, goods, monthLate))
      .thenRows('CHKH', [{ amount: '1010.00', interest: '10.00' }])
      .thenRows('SPDX', [{ expended: '10.00' }], { boc: '4310' })
      .when(voided(1))
      .thenBudget({ expended: '1000.00' })
      .thenRows('PVHT', [{ status: 'open' }])
      .thenRows('T99L', []);
  });

  it('runs on what the credit memos leave, the oldest voucher being credited first', () => {
    office(bill(1, goods, monthLate), bill(2, goods, { dueDate: '2025-12-12' }), bill(3, { goods: '-1400.00' }))
      .when(payRun())
      .thenRows('CHKL', [{ interest: '6.00' }, { interest: '0.00' }, { interest: '0.00' }])
      .thenRows('CHKH', [{ amount: '606.00' }]);
  });

  it('is not paid to a government', () => {
    office(acme({ ownership: 'government' }), paid(1, goods, monthLate)).thenRows('CHKH', [{ interest: '0.00' }]);
  });

  it.each([
    ['stops at the first payment', [], '10.00'],
    ['stops there though the voucher is modified', [posted(modification('NO-36-1', { amount: '500.00' }))], '15.00'],
    [
      'runs on for one entered again',
      [posted(cancellation('NO-36-1')), bill(1, goods, { ...monthLate, batch: 'B' })],
      '20.10',
    ],
  ])('after a void %s', (_, steps, interest) => {
    office(paid(1, goods, monthLate), voided(1), ...steps)
      .at('2026-03-12T12:00:00.000Z')
      .when(payRun())
      .thenRows('CHKH', [{ status: 'void' }, { status: 'paid', interest }]);
  });
});

describe('backup withholding', () => {
  const withholding = (...steps) => office(acme({ backupWithholding: true }), ...steps);

  it.each([
    ['rounds line by line', { services: '0.02', rents: '0.02', other: '100.03', goods: '50.00' }, '24.01', '126.06'],
    ['is never more than the payment', { services: '1000.00', goods: '-900.00' }, '100.00', '0.00'],
    ['is never below zero', { services: '-500.00', goods: '900.00' }, '0.00', '400.00'],
  ])('%s', (_, amounts, withheld, amount) => {
    withholding(paid(1, amounts))
      .thenRows('CHKH', [{ withheld, amount }])
      .thenRows('T99F', withheld === '0.00' ? [] : [{ amount: withheld }], { box: '4' });
  });

  it('spares interest, and makes only its own form reportable', () => {
    withholding(paid(1, { services: '1000.00' }, monthLate))
      .thenRows('CHKH', [{ withheld: '240.00', amount: '770.00' }])
      .thenRows('T99F', [
        { form: 'INT', amount: '10.00', reportable: false },
        { box: '1a', amount: '1000.00', reportable: true },
        { box: '4', amount: '240.00', reportable: true },
      ])
      .when(voided(1))
      .thenRows('T99F', []);
  });

  it('follows an adjustment made before a void', () => {
    withholding(paid(1, goods), recoded(1, 'rents'), voided(1), payRun()).thenRows('T99F', [
      { form: 'MISC', box: '1', amount: '1000.00' },
      { form: 'MISC', box: '4', amount: '240.00' },
    ]);
  });
});

describe('a bank account', () => {
  it('needs no confirming before the first payment', () => {
    office(bank('1111'), bank('2222'), paid(1, goods))
      .thenRows('CHKH', [{ method: 'ach' }])
      .when(confirm('controller'))
      .thenRefused('ILLEGAL_ACTION');
  });

  it('changed after a payment, even a void one, waits for another controller', () => {
    const scenario = office(paid(1, goods), voided(1), by('chief', bank('2222')));
    expect(scenario.ask(payRun())).toEqual(skip('must confirm'));
    scenario.when(confirm('chief')).thenRefused('FORBIDDEN');
    scenario.when(confirm('controller'), payRun()).thenRows('CHKH', [{ method: 'check' }, { method: 'ach' }]);
  });

  it('is confirmed only as it was seen', () => {
    const scenario = office(paid(1, goods), bank('1111'), bank('2222'));
    for (const accountLast4 of ['1111', null])
      scenario.when(confirm('controller', { accountLast4 })).thenRefused('STALE');
    scenario.when(confirm('controller', { accountLast4: '2222' })).thenRows('PAYE', [{ awaitsConfirmation: false }]);
  });

  it('that was replaced while a run stood interrupted is sent no more', () => {
    const { books } = office(bank('1111'), paid(1, goods), bill(2, goods), bank('2222'), confirm('controller'));
    const resumed = { start: 0, soFar: books.payment('10000001') };
    const outcome = payClaim(books, books.paymentRun('RUN-000001'), { vendor: 'ACME', vouchers: ['NO-36-2'] }, resumed);
    expect(outcome).toEqual({ next: 1, skip: skip('changed meanwhile')[0] });
  });
});

describe('a voucher that says how it is paid', () => {
  const assigned = bill(1, { services: '1000.00' }, { payee: 'BOLTCO' });

  it('pays the payee, and withholds and reports for the vendor', () => {
    office(acme({ backupWithholding: true }), assigned)
      .when(payRun())
      .thenRows('CHKH', [{ vendor: 'BOLTCO', amount: '760.00' }])
      .thenRows('T99L', [{ vendor: 'ACME', amount: '1000.00' }]);
  });

  it.each([
    ['ACME', '0.00'],
    ['BOLTCO', '0.00'],
    ['MISC', '10.00'],
  ])('earns, when late and %s is a government, interest of %s', (vendor, interest) => {
    office(reference('VEND', { vendor, ownership: 'government' }))
      .when(paid(1, goods, { ...monthLate, payee: 'BOLTCO' }))
      .thenRows('CHKH', [{ vendor: 'BOLTCO', interest }]);
  });

  it.each([
    ['field-clerk', { payee: 'BOLTCO' }, [{ code: 'OUTSIDE_DIVISION', field: 'payee' }]],
    ['field-clerk', { payee: 'ACME', description: 'Pumps' }, []],
    ['clerk', { payee: 'BOLTCO' }, []],
  ])("is redirected only by one who may spend its lines' money: %s gives %j", (user, change, messages) => {
    office(bill(1, goods, { id: 'NO-40-1' }))
      .when(checked({ id: 'NO-40-1', batch: 'M', action: 'M', ...change }, user))
      .thenMessages(...messages);
  });

  it('waits while the vendor that assigned it is on hold, and says so', () => {
    const scenario = office(assigned, acme({ hold: true }));
    expect(scenario.ask(payRun())).toEqual(skip('on hold'));
    scenario.thenRows('CHKH', []);
  });

  it('lists nobody as skipped when it is paid', () => {
    expect(office(assigned).ask(payRun())).toEqual([]);
  });

  it.each([
    ['the voucher', [bill(1, goods), bill(2, goods, { byCheck: true })]],
    ['its vendor', [bill(1, goods), acme({ byCheck: true })]],
  ])('goes by check if %s says so', (_who, steps) => {
    office(bank('5550001'), ...steps)
      .when(payRun())
      .thenRows('CHKH', [{ method: 'check' }]);
  });
});

it.each([
  ['36', [{ code: 'OUTSIDE_DIVISION', field: 'payment' }]],
  ['40', []],
])('asks that the clerk of a void may spend in the divisions that paid: 40 and %s', (division, messages) => {
  const charging = (number, division) => bill(number, {}, { lines: [line('10.00', { division })] });
  office(charging(1, '40'), charging(2, division), payRun())
    .when(checked({ id: 'CX-40-1', payment: '10000001' }, 'field-clerk'))
    .thenMessages(...messages);
});
