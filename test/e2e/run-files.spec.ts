import { buffer, text } from 'node:stream/consumers';
import * as nacha from '@midlandsbank/node-nacha';
import { accept, furnish, order, serve, TODAY as date, VENDOR } from '../support/served';
import { clientOf } from '../support/served-client';

let served, controller;
let vouchers = 0;

const as = (user) => clientOf(served, user);
const read = async (run, file) => text((await controller.runFile(run, file)).body);
const voidPayment = ({ payment }) => accept(served, { id: `CX-10-${payment}`, payment });

async function pay(amounts) {
  for (const [vendor, amount] of Object.entries(amounts)) {
    vouchers += 1;
    await accept(
      served,
      order(`NO-10-${vouchers}`, amount as string, { vendor, invoice: `A${vouchers}`, date, dueDate: date }),
    );
  }
  const preview = await controller.previewPayments({ date });
  expect(preview).toMatchObject({ run: null, payments: Object.values(amounts).map((amount) => ({ amount })) });
  return controller.runPayments({ date });
}

beforeAll(async () => {
  served = await furnish(await serve());
  controller = as('controller');
  const bank = { routing: '011000015', account: '5550002', type: 'savings' } as const;
  await as('admin').putReference('VEND', [
    { vendor: 'PAPER', name: '=Paper, Ink' },
    { vendor: 'SAVER', name: 'Example Savers', bank },
  ]);
  await as('admin').putSettings({ payer: { name: 'Parks' }, ach: { routing: '011000015', companyId: '1000000001' } });
});

it('leaves a void out of the ACH file until it is fetched, and then never changes the file', async () => {
  const { run, payments } = await pay({ [VENDOR.vendor]: '12.34', SAVER: '5.00' });
  await voidPayment(payments[1]);
  const { body, headers } = await controller.runFile(run, 'ach');
  const first = await text(body);
  expect(headers.get('cache-control')).toBe('no-store');
  expect(nacha.from(first).data.batches).toMatchObject([{ entries: [{ amount: 1234, dfiAccount: VENDOR.account }] }]);

  await voidPayment(payments[0]);
  await as('admin').putSettings({ payer: { name: 'Parks and Trails' } });
  expect(await read(run, 'ach')).toBe(first);
  await controller.runPayments({ date });
});

it('shows the whole company ID in the ACH file and nowhere else', async () => {
  const { run } = await pay({ SAVER: '1.00' });
  expect(await read(run, 'ach')).toContain('1000000001');
  const seen = await as('admin').putSettings({ retentionDays: 6 });
  expect(seen.ach).toEqual({ routing: '011000015', companyIdLast4: '0001' });
  const log = await text(await as('auditor').exportEvents());
  expect(log).toContain('companyId');
  expect(log).not.toContain('"1000000001"');
});

it('lists checks for positive pay, and records nothing when it refuses a file', async () => {
  const { run, payments } = await pay({ PAPER: '7.50' });
  const before = await served.position();
  await expect(read(run, 'ach')).rejects.toMatchObject({ status: 409, message: expect.stringContaining('no ACH') });
  await expect(controller.runFile(run, 'remittance', { payment: '1' })).rejects.toMatchObject({ status: 404 });
  await expect(read('RUN-9', 'positive-pay')).rejects.toMatchObject({ status: 404 });
  for (const file of ['ach', 'positive-pay', 'remittance'] as const)
    await expect(as('auditor').runFile(run, file)).rejects.toMatchObject({ status: 403 });
  expect(await served.position()).toBe(before);

  const row = `${payments[0].payment},${date},7.50,"'=Paper, Ink",`;
  expect(await read(run, 'positive-pay')).toBe(`check,date,amount,payee,void\r\n${row}\r\n`);
  expect(await served.position()).toBe(before + 1);
  await voidPayment(payments[0]);
  expect(await read(run, 'positive-pay')).toContain(`${row}V\r\n`);
  await controller.runPayments({ date });
});

it('gives a page of advice for each payment, or for one', async () => {
  const { run, payments } = await pay({ PAPER: '1.00', SAVER: '2.00' });
  expect((await controller.paymentRun(run)).payments).toEqual(payments);
  async function pages(payment?) {
    const pdf = await buffer((await controller.runFile(run, 'remittance', { payment })).body);
    return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
  }
  expect([await pages(), await pages(payments[1].payment)]).toEqual([2, 1]);
});

it('lets the client confirm a bank account and work on the 1099s', async () => {
  await as('admin').putReference('VEND', [{ vendor: 'SAVER', bank: { account: '5550003' } }]);
  expect(await controller.confirmBank('SAVER')).toEqual({ vendor: 'SAVER' });

  const tax = as('tax');
  await tax.adjust1099(2025, { vendor: VENDOR.vendor, amount: '900.00', category: 'rents', reason: 'Paid elsewhere' });
  await tax.adjust1099(2025, { vendor: VENDOR.vendor, name: 'Example Gravel', reason: 'As on its W-9' });
  expect((await tax.page('T99F', { filters: { year: 2025 } })).rows).toMatchObject([{ name: 'Example Gravel' }]);
  expect(await tax.freeze1099(2025)).toMatchObject({ frozen: true });
  expect(await tax.reopen1099(2025, { reason: 'One more' })).toMatchObject({ frozen: false });
  await tax.freeze1099(2025);
  expect(await tax.mark1099Filed(2025)).toMatchObject({ filings: 1 });
});
