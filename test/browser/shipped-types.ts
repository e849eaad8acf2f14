import { CODING, TODAY, VENDOR, YEAR } from '../support/served';

/** What is keyed into each box, by its label. */
export type Boxes = Record<string, string>;

export interface Keying {
  header?: Boxes;
  lines?: Boxes[];
  items?: Boxes[];
  /** Part of the document, once the entry has run. */
  gives: object;
}

export interface TypeRow extends Keying {
  code: string;
  /** What some boxes offer, before anything is typed in them. */
  offers?: Record<string, RegExp>;
  /** The earlier row's document that the clerk opens and draws on. */
  from?: string;
  modify?: Keying;
  /** After all else, the last row first. */
  isCancelled?: true;
}

/** The book's first. */
const PAYMENT = '10000001';

const Vendor = VENDOR.vendor;
const { program: Program, fund: Fund, boc } = CODING;
const spent = (Amount: string) => ({ Amount, Program, 'Object class': boc });
const earned = (Amount: string) => ({ Amount, Type: 'RV', Program, Source: 'FEES' });
const worth = (amount: string, more = {}) => ({ amount, ...more });
const amounts = (...each: string[]) => ({ lines: each.map((amount) => ({ amount })) });
const newAmounts = (...each: string[]): Keying => ({
  lines: each.map((amount) => ({ 'New amount': amount })),
  gives: amounts(...each),
});
const drawn = (ref: string, amount: string) => ({ lines: [{ ref, refLine: 1, amount, ...CODING }] });

/** In an order in which each can be keyed. Each document is numbered 1. */
export const TYPE_ROWS: TypeRow[] = [
  { code: 'AA', lines: [{ Amount: '9,000', Fund }], gives: worth('9000.00'), modify: newAmounts('9500.00') },
  { code: 'PA', lines: [{ Amount: '8,000', Fund }], gives: worth('8000.00') },
  { code: 'BE', lines: [{ Amount: '7,000', Fund }], gives: worth('7000.00') },
  { code: 'BL', lines: [{ Amount: '6,000', Program }], gives: worth('6000.00'), isCancelled: true },
  { code: 'SA', lines: [spent('50,000')], gives: worth('50000.00') },

  { code: 'RQ', lines: [spent('1,200')], gives: { lines: [CODING] }, modify: newAmounts('1100.00') },
  { code: 'R2', lines: [spent('300')], gives: worth('300.00'), isCancelled: true },
  {
    code: 'RX',
    lines: [{ Program, 'Object class': boc }],
    items: [{ Description: 'Posts', Quantity: '4', 'Unit cost': '12.50' }],
    gives: worth('50.00'),
    modify: {
      lines: [{ Description: 'Fence' }],
      items: [{ Difference: '2' }],
      gives: { lines: [{ description: 'Fence', amount: '75.00' }] },
    },
  },
  { code: 'MO', from: 'RQ', header: { Vendor }, gives: drawn('RQ-10-1', '1100.00'), modify: newAmounts('1000.00') },
  {
    code: 'M1',
    header: { Vendor, 'Receiver required': ' ' },
    lines: [{ Program, 'Object class': boc }],
    items: [{ Description: 'Signs', Quantity: '10', 'Unit cost': '20' }],
    gives: worth('200.00', { receiverRequired: true }),
  },
  { code: 'M$', header: { Vendor }, lines: [spent('400')], gives: worth('400.00'), isCancelled: true },
  {
    code: 'T1',
    header: { Vendor, Begin: TODAY, End: TODAY, 'Travel type': 'TDT', Mode: 'P', 'Per diem rate': '68' },
    lines: [spent('500')],
    gives: worth('500.00', { fields: { travelType: 'TDT', mode: 'P', perDiemRate: '68.00' } }),
    modify: { header: { Purpose: 'T' }, gives: worth('500.00', { fields: { mode: 'P', purpose: 'T' } }) },
  },
  {
    code: 'RC',
    from: 'M1',
    items: [{ Quantity: '6' }],
    gives: { items: [{ ref: 'M1-10-1', quantity: '6.000' }] },
    modify: { items: [{ Difference: '-1' }], gives: { items: [{ quantity: '5.000' }] } },
    isCancelled: true,
  },

  {
    code: 'PV',
    from: 'MO',
    header: { Invoice: 'A-17', 'Invoice date': TODAY },
    lines: [{ Amount: '950', Final: ' ' }],
    gives: { vendor: Vendor, invoice: 'A-17', lines: [{ ref: 'MO-10-1', amount: '950.00', final: true }] },
    modify: newAmounts('940.00'),
  },
  {
    code: 'NO',
    offers: { Payee: /^GRAVELCO Example/ },
    header: { Vendor, 'By check': ' ' },
    lines: [{ ...spent('80'), '1099 category': 'rents' }],
    gives: { byCheck: true, lines: [{ amount: '80.00', category1099: 'rents' }] },
    isCancelled: true,
  },
  { code: 'T2', from: 'T1', gives: drawn('T1-10-1', '500.00') },
  {
    code: 'DD',
    offers: { 'Reference, line 1': /^M\$-10-1 400\.00 outstanding/ },
    header: { Vendor },
    lines: [{ Reference: 'M$-10-1', 'Ref. line': '1', Amount: '150' }],
    gives: drawn('M$-10-1', '150.00'),
    modify: newAmounts('160.00'),
    isCancelled: true,
  },
  { code: 'ND', header: { Vendor }, lines: [spent('25')], gives: worth('25.00') },
  { code: 'D2', header: { Vendor }, lines: [spent('35')], gives: worth('35.00') },
  {
    code: 'OC',
    offers: { 'Stock, item 1': /^PAINT Trail paint/ },
    lines: [{ Program, 'Object class': boc }],
    items: [{ Stock: 'PAINT', Quantity: '3' }],
    gives: worth('22.50'),
    modify: { items: [{ Difference: '-1' }], gives: worth('15.00') },
    isCancelled: true,
  },

  { code: 'SV', lines: [spent('700')], gives: worth('700.00'), modify: newAmounts('650.00') },
  { code: 'B2', lines: [spent('-10'), { ...spent('10'), Project: 'LOOP' }], gives: amounts('-10.00', '10.00') },
  {
    code: 'ET',
    lines: [spent('-20'), { ...spent('20'), Project: 'LOOP' }],
    gives: { lines: [{ amount: '-20.00' }, { amount: '20.00', project: 'LOOP' }] },
    isCancelled: true,
  },
  {
    code: 'YE',
    header: { 'Reversal period': `${YEAR + 1}-P01` },
    lines: [{ ...spent('900'), Type: 'DE' }],
    gives: { reversalPeriod: `${YEAR + 1}-P01`, lines: [{ amount: '900.00', type: 'DE' }] },
    modify: newAmounts('800.00'),
  },
  {
    code: 'CX',
    offers: { Payment: /^10000001 45\.00 · GRAVELCO/ },
    header: { Payment: PAYMENT },
    gives: { payment: PAYMENT },
  },

  {
    code: 'B1',
    header: { Vendor },
    lines: [earned('600')],
    gives: { lines: [{ amount: '600.00', type: 'RV', source: 'FEES' }] },
    modify: newAmounts('620.00'),
  },
  {
    code: 'C1',
    from: 'B1',
    header: { Deposit: 'D-1' },
    lines: [{ Amount: '500' }],
    gives: { deposit: 'D-1', lines: [{ ref: 'B1-10-1', amount: '500.00' }] },
    modify: newAmounts('520.00'),
  },
  { code: 'WR', from: 'B1', gives: worth('100.00'), isCancelled: true },
  {
    code: 'IT',
    lines: [earned('-40'), { ...earned('40'), Source: 'RENT' }],
    gives: { lines: [{ source: 'FEES' }, { source: 'RENT' }] },
    modify: newAmounts('-30.00', '30.00'),
  },

  {
    code: 'FA',
    header: {
      'Asset number': 'T-1',
      'What it is': 'Tractor',
      Cost: '6,000',
      'Life in months': '60',
      'In service': TODAY,
    },
    lines: [{ Program, 'Object class': boc }],
    gives: worth('6000.00', { asset: { number: 'T-1', cost: '6000.00', lifeMonths: 60 } }),
    modify: { header: { Cost: '100' }, gives: worth('6100.00', { asset: { cost: '6100.00' } }) },
  },
  {
    code: 'FB',
    offers: { 'Asset number': /^T-1 Tractor/ },
    header: { 'Asset number': 'T-1', Cost: '5,500' },
    gives: { asset: { cost: '5500.00' } },
    modify: { header: { Cost: '-250' }, gives: { asset: { cost: '5250.00' } } },
  },
  {
    code: 'FT',
    header: { 'Asset number': 'T-1', 'Receiving division': '20' },
    gives: { asset: { division: '20' } },
    modify: { header: { Location: 'Barn' }, gives: { asset: { division: '20', location: 'Barn' } } },
  },
  {
    code: 'FD',
    header: { 'Asset number': 'T-1', Proceeds: '2,000' },
    gives: { asset: { proceeds: '2000.00' } },
    isCancelled: true,
  },

  {
    code: 'JV',
    // 131000 lies between them, and only bills may move it.
    offers: { 'Account, line 1': /^101000 Fund Balance With Treasury141000 Advances/ },
    lines: [
      { Amount: '75', Account: '141000', Fund },
      { Amount: '-75', Account: '610000', Fund },
    ],
    gives: { lines: [{ account: '141000' }, { account: '610000' }] },
    modify: newAmounts('70.00', '-70.00'),
    isCancelled: true,
  },
  {
    code: 'EC',
    header: { Vendor, Effective: TODAY, Course: 'bio101', 'Unit type': 'S', Units: '3.5' },
    gives: { fields: { course: 'BIO101', unitType: 'S', units: 3.5 } },
    modify: { header: { Units: '4' }, gives: { fields: { course: 'BIO101', units: 4 } } },
  },
  {
    code: 'IA',
    header: { Vendor, 'Claim date': TODAY, Status: 'O', Note: 'Slipped on ice' },
    gives: { fields: { status: 'O', note: 'Slipped on ice' } },
    isCancelled: true,
  },
];
