import { FUNDING_EXTRACT } from '../../libs/formats/src/feeds/core-layouts';
import { readRecord } from '../../libs/formats/src/fixed-width/read';
import { cardCharge, cardHeader, claim, fileOf, STUDENT, studentHeader, studentPayment } from '../support/given-feeds';
import { accept, CODING, furnish, ok, order, outcome, serve, type Served } from '../support/served';
import { clientOf } from '../support/served-client';

let served: Served;

beforeAll(async () => {
  served = await furnish(await serve());
  const admin = served.as('admin');
  const { program } = CODING;
  await served.addUser({ user: 'bursar', roles: ['admin', 'clerk'] });
  await served.addUser({ user: 'outsider', roles: ['admin', 'clerk'], divisions: ['20'] });
  await ok(admin.put('/v1/reference/VEND', [{ vendor: '0000000777' }, { vendor: 'BANK' }, { vendor: 'STATE' }]));
  await ok(
    admin.put('/v1/reference/ACXT', [
      { feeder: 'CORE', feederCode: '10001-1000001', program },
      { feeder: 'FAMIS', feederCode: '200100-00000', program },
      { feeder: 'FAMIS', feederCode: '100100-00000', program, stateFunded: true },
      { feeder: 'FAMIS', feederCode: 'CLEARING', program, boc: '4310' },
    ]),
  );
  await ok(
    admin.put('/v1/settings', { procard: { clearing: 'CLEARING', bankVendor: 'BANK', comptrollerVendor: 'STATE' } }),
  );
});

const send = (user: string, file: string, query = 'then=run') =>
  served.as(user).post(`/v1/imports?${query}`, file, { 'content-type': 'application/octet-stream' });
const load = (file: string, user = 'clerk') => ok(send(user, file));
const entriesOf = ({ report }) =>
  Promise.all(
    report.lines.flatMap((line) => line.entries).map((entry) => ok(served.as('clerk').get(`/v1/suspense/${entry}`))),
  );

async function approve(answer) {
  for (const { entry } of await entriesOf(answer)) {
    await served.as('approver').act(entry, 'approve');
    expect((await served.as('approver').act(entry, 'run')).status).toBe('ACCPT');
  }
}

async function pay() {
  const controller = clientOf(served, 'controller');
  return controller.runPayments({ date: (await controller.forms()).today });
}

describe('claims', () => {
  it('makes a voucher of each invoice, bypasses a claim whole, and loads none twice from any file', async () => {
    const funding = [
      { amount: '30.00', invoice: 'A' },
      { amount: '12.00', invoice: 'B' },
    ];
    const unknown = [funding[0], { ...funding[1], fund: '999' }];
    const file = fileOf(claim(1, '42.00', { funding }), claim(2, '42.00', { funding: unknown }));
    expect(await ok(send('clerk', file, 'check=true'))).toMatchObject({ ready: 2, total: '42.00', problemCount: 1 });

    const first = await load(file);
    expect(first).toMatchObject({ created: 2, pending: 2, accepted: 0, total: '42.00' });
    expect(first.problems).toEqual([{ row: 7, text: expect.stringContaining('99901-1000001 is not in ACXT') }]);
    expect(first.report.lines.map(({ outcome }) => outcome)).toEqual(['loaded', 'bypassed']);

    const mended = await load(fileOf(claim(2, '8.00'), claim(1, '99.00')));
    expect(mended).toMatchObject({ created: 1, skipped: 2, total: '8.00', problems: [] });
    expect(mended.report.lines.map(({ outcome }) => outcome)).toEqual(['loaded', 'repeated']);
  });

  it('loads a claim once when two files bring it at the same moment', async () => {
    const answers = await Promise.all(['1.00', '2.00', '3.00'].map((amount) => load(fileOf(claim(3, amount)))));
    expect(answers.map(({ created }) => created).sort()).toEqual([0, 0, 1]);
  });

  it('liquidates top-down, past what waiting vouchers will take, and releases the rest on a final claim', async () => {
    const lines = ['100.00', '100.00', '100.00', '100.00'].map((amount) => ({ ...CODING, amount }));
    await accept(served, order('M1-10-1230000001', 0, { lines }));
    const onOrder = (number, amount, partialOrFinal = 'P') =>
      claim(number, amount, {
        header: { claimType: 'E', orderNumber: '1230000001', partialOrFinal },
        funding: [{ fundingType: '2' }],
      });

    const first = await load(fileOf(onOrder(11, '60.00')));
    const second = await load(fileOf(onOrder(11, '60.00'), onOrder(12, '90.00'), onOrder(13, '70.00', 'F')));
    const draws = (await entriesOf(second)).map(({ lines }) =>
      lines.map(({ refLine, amount }) => `${refLine}: ${amount}`),
    );
    expect(draws).toEqual([
      ['1: 40.00', '2: 50.00'],
      ['2: 50.00', '3: 20.00', '1: 0.00', '4: 0.00'],
    ]);
    for (const answer of [first, second]) await approve(answer);
    expect(await served.as('clerk').rows('OBLH')).toMatchObject([{ used: '220.00', outstanding: '0.00' }]);
  });

  it("names an assigned claim's payee, and is held to funds control", async () => {
    const assigned = claim(21, '5.00', {
      header: { assignment: 'Y' },
      payees: [{ vendorId: '0000000777', tin: '000000000' }],
    });
    expect(await entriesOf(await load(fileOf(assigned, claim(22, '999999.00'))))).toMatchObject([
      { vendor: 'GRAVELCO', payee: '0000000777', status: 'PEND1' },
      { status: 'REJCT', messages: expect.arrayContaining([expect.objectContaining({ code: 'INSUFFICIENT_FUNDS' })]) },
    ]);
  });

  it('extracts every line, and then only what has changed', async () => {
    const client = clientOf(served, 'auditor');
    const extract = async (after?: number) => {
      const { body, headers } = await client.coreFunding({ agency: '123', after });
      const lines = (await new Response(body).text()).split('\n').slice(0, -1);
      expect(lines.filter((line) => line.length !== 300)).toEqual([]);
      return {
        position: Number(headers.get('fisc-position')),
        records: lines.map((text) => readRecord(FUNDING_EXTRACT, { row: 1, text }, [])),
      };
    };
    const whole = await extract();
    expect(whole.records).toHaveLength(7);
    const coding = {
      businessUnit: '12300',
      classFunding: '10001',
      department: '1000001',
      account: '525200',
      product: '07',
    };
    expect(whole.records[0]).toMatchObject({
      ...coding,
      amount: '60.00',
      purchaseOrder: '1230000001',
      description: 'CLAIM #0000011',
      bankAccountKey: 'EFT',
    });

    const [{ id }] = await served.as('clerk').rows('PVHT');
    const { date } = await accept(served, { id, batch: 'X', action: 'X' });
    await accept(served, {
      id,
      batch: 'E',
      vendor: 'GRAVELCO',
      lines: [{ ref: 'M1-10-1230000001', refLine: 1, amount: '0.00' }],
    });
    expect((await extract(whole.position)).records).toMatchObject([
      { voucherId: whole.records[0].voucherId, closeStatus: 'C', closeDate: date, voucherBudgetStatus: 'N' },
      { closeStatus: 'O', amount: '0.00' },
    ]);
  });
});

it('splits a card file into local and state, holds a charge without a memo bank, and knows a charge again', async () => {
  const state = { account: '100100' };
  const charges = [
    cardCharge('T1', '50.00'),
    cardCharge('T2', '20.00', state),
    cardCharge('T3', '-4.00', state),
    cardCharge('T4', '1.00', { ...state, memoBank: '' }),
  ];
  const entries = await entriesOf(await load(fileOf(cardHeader(4, '67.00'), charges)));
  expect(
    entries.map(({ id, vendor, status, lines }) => [
      id.slice(0, 9),
      vendor,
      status,
      ...lines.map(({ boc, amount }) => `${boc} ${amount}`),
    ]),
  ).toEqual([
    ['ET-10-PCC', undefined, 'ACCPT', '2520 50.00', '4310 -50.00'],
    ['NO-10-PCV', 'BANK', 'PEND1', '2520 20.00'],
    ['NO-10-PCV', 'STATE', 'PEND1', '4310 4.00'],
    ['D2-10-PCR', 'BANK', 'ACCPT', '2520 -4.00'],
    ['NO-10-PCV', 'BANK', 'HELD', '2520 1.00'],
  ]);
  expect(await load(fileOf(cardHeader(1, '-4.00'), charges[2]))).toMatchObject({ created: 0, skipped: 2 });
});

describe('student checks', () => {
  const file = fileOf(studentHeader('FALL1', 4, '75.00'), studentPayment('75.00'));

  it('takes both roles, and changes no vendor for a voucher that is refused', async () => {
    for (const user of ['clerk', 'admin']) expect(await outcome(send(user, file))).toBe('403 FORBIDDEN');
    const before = await served.as('admin').rows('VEND');
    expect(await load(file, 'outsider')).toMatchObject({ created: 0, problemCount: 1 });
    expect(await served.as('admin').rows('VEND')).toEqual(before);
  });

  it('pays a batch once, and waits for a changed account to be confirmed', async () => {
    await approve(await load(file, 'bursar'));
    expect((await pay()).payments).toMatchObject([{ method: 'ach', amount: '75.00' }]);
    expect(await load(file, 'bursar')).toMatchObject({ created: 0, problems: [] });
    expect(await outcome(send('bursar', file.replaceAll('\n', '\r\n')))).toBe('409 DUPLICATE_ENTRY');

    await approve(
      await load(fileOf(studentHeader('FALL2'), studentPayment('9.00', { bank: { bankAccount: '55501' } })), 'bursar'),
    );
    expect(await pay()).toMatchObject({ payments: [], skipped: [{ reason: expect.stringContaining('must confirm') }] });
  });

  it('leaves no whole SSN or account in the log', async () => {
    const { text } = await served.as('auditor').get('/v1/events/export');
    expect(text).toContain('EXAMPLE, STUDENT');
    expect(text).not.toMatch(new RegExp(`${STUDENT.ssn}|${STUDENT.account}`));
  });
});
