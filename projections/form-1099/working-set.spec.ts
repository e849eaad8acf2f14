import { corrections, freezeYear, markFiled } from '@fisc/domain';
import {
  acme,
  adjusted,
  bill,
  by,
  cancellation,
  decided,
  file,
  freeze,
  given,
  line,
  paid,
  payables,
  payRun,
  posted,
  recoded,
  reference,
  reopen,
  unseal,
  voided,
} from '../../test/support/given';
import { RECIPIENTS } from './tables';

const office = (...steps) => given(payables, ...steps);
const services = (number, amount, more = {}) => paid(number, { services: amount }, more);
const BOLTCO = { vendor: 'BOLTCO' };
const oneTin = reference('VEND', { ...BOLTCO, tin: '000110001' });
const [corporation, employee] = [acme({ ownership: 'corporation' }), acme({ ownership: 'employee' })];
const card = reference('VEND', { ...BOLTCO, tin: '000110001', cardIssuer: true });
const JANUARY = '2027-01-04T12:00:00.000Z';

const reported = (scenario) =>
  scenario.rows('T99F', { reportable: true }).map(({ year, form, box, amount }) => `${year} ${form} ${box} ${amount}`);
const recipients = (scenario) =>
  scenario.ask(({ rows }) => rows.list(RECIPIENTS, { year: 2026 })).map(({ state }) => state);

it.each([
  ['a cent short of the threshold', [services(1, '1200.00'), services(2, '799.99')], [], []],
  ['the threshold itself', [services(1, '1200.00'), services(2, '800.00')], ['2026 NEC 1a 2000.00'], []],
  [
    'the lower threshold of 2025',
    [bill(1, { services: '600.00' }, { date: '2025-12-01', dueDate: '2025-12-01' }), payRun({ date: '2025-12-31' })],
    ['2025 NEC 1 600.00'],
    [],
  ],
  [
    'each box by itself',
    [paid(1, { rents: '1500.00', other: '900.00', royalties: '10.00' })],
    ['2026 MISC 2 10.00'],
    [],
  ],
  ['nothing paid by card', [card, services(1, '1800.00'), services(2, '900.00', BOLTCO)], [], []],
  [
    "only a corporation's medical bills",
    [corporation, paid(1, { services: '9000.00', medical: '2400.00' })],
    ['2026 MISC 6 2400.00'],
    ['MEDICAL_LEGAL'],
  ],
  [
    "a law firm's proceeds before its fees",
    [corporation, paid(1, { 'attorney-fees': '1900.00', 'attorney-proceeds': '600.00' })],
    ['2026 MISC 10 600.00'],
    ['MEDICAL_LEGAL'],
  ],
  [
    'two vendors of one TIN as one',
    [oneTin, services(1, '1100.00'), services(2, '1100.00', BOLTCO)],
    ['2026 NEC 1a 2200.00'],
    [],
  ],
  [
    'withholding from when it is turned on',
    [acme({ tin: null }), services(1, '1500.00'), acme({ backupWithholding: true }), services(2, '1000.00')],
    ['2026 NEC 1a 2500.00', '2026 NEC 4 240.00'],
    ['NO_TIN'],
  ],
  [
    'any amount that was withheld from',
    [acme({ backupWithholding: true }), services(1, '500.00')],
    ['2026 NEC 1a 500.00', '2026 NEC 4 120.00'],
    [],
  ],
  [
    "an employee's services, and not the travel",
    [employee, paid(1, { services: '2500.00', travel: '800.00' })],
    ['2026 NEC 1a 2500.00'],
    ['EMPLOYEE'],
  ],
  ['nothing that is recoded to none', [employee, services(1, '2500.00'), recoded(1, 'none')], [], []],
  [
    'nothing of a foreign vendor',
    [services(1, '5000.00'), recoded(1, 'rents'), acme({ ownership: 'foreign' })],
    [],
    ['FOREIGN'],
  ],
  [
    'no box below zero',
    [acme({ address: null }), paid(1, { rents: '-5.00', goods: '9.00' })],
    [],
    ['NEGATIVE', 'NO_ADDRESS'],
  ],
])('reports %s', (_, steps, boxes, warnings) => {
  const scenario = office(...steps).thenRows(
    'T99W',
    warnings.map((code) => ({ code })),
  );
  expect(reported(scenario)).toEqual(boxes);
});

describe('a year', () => {
  const rules = reference('BOXT', { year: 2027, category: 'services', form: 'NEC', box: '1a', threshold: '2000.00' });

  it("is that of the payment, and borrows last year's rules until it has its own", () => {
    const scenario = office(services(1, '1500.00')).at('2026-10-15T12:00:00.000Z');
    scenario
      .given(services(2, '700.00'), bill(3, { services: '900.00' }))
      .at(JANUARY)
      .when(payRun());
    scenario
      .thenRows('T99F', [
        { year: 2026, amount: '2200.00' },
        { year: 2027, amount: '900.00', reportable: false },
      ])
      .thenRows('T99W', [{ year: 2027, code: 'NO_RULES' }])
      .when(reference('BOXT', { year: 2026, category: 'services', threshold: '900.00' }))
      .thenRows('T99F', [{ reportable: true }], { year: 2027 })
      .when(rules)
      .thenRows('T99F', [{ amount: '900.00', reportable: false }], { year: 2027 })
      .thenRows('T99W', []);
  });

  it('cannot be marked as filed on borrowed rules', () => {
    office()
      .at(JANUARY)
      .given(
        services(1, '2500.00'),
        by(
          'tax',
          decided((stage) => freezeYear(stage, 2027)),
        ),
      )
      .when(
        by(
          'tax',
          decided((stage) => markFiled(stage, 2027)),
        ),
      )
      .thenRefused('ILLEGAL_ACTION', 'BOXT');
  });

  it('loses a payment that is voided and made again in the next', () => {
    const scenario = office(rules, services(1, '2500.00')).at(JANUARY).when(voided(1), payRun());
    expect(reported(scenario)).toEqual(['2027 NEC 1a 2500.00']);
  });

  it('has a disbursement until that is cancelled', () => {
    office(
      posted({ id: 'D2-36-1', vendor: 'ACME', date: '2025-12-31', lines: [line('5.00', { category1099: 'rents' })] }),
    )
      .thenRows('T99L', [{ year: 2025, rule: 3, included: true }])
      .when(posted(cancellation('D2-36-1')))
      .thenRows('T99L', []);
  });

  it('keeps an amount paid elsewhere and a corrected address when the vendor moves', () => {
    const scenario = office(
      services(1, '1700.00'),
      adjusted({ vendor: 'ACME', amount: '400.00', category: 'services' }),
      adjusted({ vendor: 'ACME', correction: { address: { line1: '2 Mill Lane' } } }),
      acme({ address: { line1: '3 Dock Street' } }),
    );
    expect(recipients(scenario)).toMatchObject([
      { identity: { address: { line1: '2 Mill Lane' } }, boxes: [{ amount: '2100.00' }] },
    ]);
  });

  it('stands still while frozen, and catches up when reopened', () => {
    const scenario = office(services(1, '3000.00'), services(2, '500.00'), freeze);
    const frozen = scenario.rows('T99F');
    scenario.given(
      voided(2),
      acme({ tin: '000330003' }),
      reference('BOCT', { boc: 'services', category1099: 'rents' }),
    );
    expect(scenario.rows('T99F')).toEqual(frozen);
    scenario.when(recoded(1, 'other')).thenRefused('ILLEGAL_ACTION', 'frozen');
    scenario
      .when(reopen)
      .thenRows('T99F', [{ form: 'MISC', amount: '3000.00', tinLast4: '0003' }])
      .thenRows('T99C', []);
    scenario.when(file).thenRefused('ILLEGAL_ACTION', 'not frozen');
  });
});

describe('after filing', () => {
  const filed = (...whileFrozen) => office(services(1, '2500.00'), services(2, '500.00'), freeze, ...whileFrozen, file);
  const toSend = (scenario) =>
    ['NEC', 'MISC']
      .flatMap((form) => corrections(recipients(scenario), form, unseal))
      .map(({ kind, name, tin, amounts }) => `${kind} ${name} ${tin} ${Object.entries(amounts).flat().join(' ')}`)
      .sort();
  const withdrawn = 'corrected Acme 000110001 1a 0.00';

  it.each([
    ['a new address needs nothing', [acme({ address: { zip: '75002' } })], []],
    ['a wrong amount takes one step', [voided(2)], ['corrected Acme 000110001 1a 2500.00']],
    ['a form no longer due takes one step', [voided(1)], [withdrawn]],
    ['a form left out is an original', [services(3, '2000.00', BOLTCO)], ['original Boltco 000220002 1a 2000.00']],
    ['a wrong TIN takes two', [acme({ tin: '000330003' })], [withdrawn, 'replacement Acme 000330003 1a 3000.00']],
    ['a wrong name takes two', [acme({ name: 'Apex' })], [withdrawn, 'replacement Apex 000110001 1a 3000.00']],
    [
      'a wrong form takes two',
      [recoded(1, 'rents'), recoded(2, 'rents')],
      [withdrawn, 'replacement Acme 000110001 1 3000.00'],
    ],
  ])('%s', (_, steps, returns) => {
    expect(toSend(filed().given(...steps))).toEqual(returns);
  });

  it('a form of two vendors keeps its name when one of them drops out', () => {
    const scenario = office(oneTin, services(1, '500.00'), services(2, '2500.00', BOLTCO), freeze, file, voided(1));
    expect(toSend(scenario)).toEqual(['corrected Acme 000110001 1a 2500.00']);
  });

  it('what changed during the freeze is a correction, until that is filed too', () => {
    filed(voided(1))
      .thenRows('T99C', [{ box: '1a', filed: '3000.00', amount: '0.00' }])
      .when(freeze, file)
      .thenRows('T99C', []);
  });
});

describe('a change of reference data writes only the rows that it touches:', () => {
  const written = (step) =>
    office(paid(1, { services: '9.00', medical: '9.00' }), paid(2, { rents: '9.00' }, BOLTCO))
      .writesOf(step)
      .filter((row) => row.startsWith('T99'));
  const of = (table, rows) => rows.filter((row) => row.startsWith(table));

  it.each([
    ['a vendor', corporation, 'T99L 2026 NO-36-1 1', 'T99T 2026 ACME', / NEC 1a$/],
    [
      'an object class',
      reference('BOCT', { boc: 'rents', category1099: null }),
      'T99L 2026 NO-36-2 1',
      'T99T 2026 BOLTCO',
      / MISC 1$/,
    ],
  ])('%s', (_, step, paidLine, tally, box) => {
    const rows = written(step);
    expect([of('T99L', rows), [...new Set(of('T99T', rows))], of('T99F', rows)]).toEqual([
      [paidLine],
      [tally],
      [expect.stringMatching(box)],
    ]);
  });

  it('none, if it has no bearing', () => {
    expect([acme({ hold: true }), reference('BOCT', { boc: 'rents', name: 'Rent' })].flatMap(written)).toEqual([]);
  });
});
