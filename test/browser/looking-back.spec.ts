import { accept, CODING, furnish, ok, order, serve, VENDOR, type Served } from '../support/served';
import { Desk } from './desk';

let served: Served;

beforeAll(async () => {
  served = await furnish(await serve());
});

it('ages bills, orders and vouchers at a past moment for a clerk, who may not read the events', async () => {
  const { today } = await ok(served.as('clerk').get('/v1/forms'));
  const refund = { ...CODING, type: 'RF', amount: '300.00' };
  await accept(served, { id: 'B1-10-1', vendor: VENDOR.vendor, dueDate: today, lines: [refund] });
  await accept(served, order('M1-10-THEN', '40.00'));
  await accept(served, order('NO-10-THEN', '400.00', { dueDate: today }));
  const { position } = await served.head();
  await accept(served, { id: 'WR-10-1', lines: [{ ref: 'B1-10-1', refLine: 1, amount: '300.00' }] });
  await accept(served, order('M1-10-SINCE', '5.00'));

  const desk = await Desk.of(served, 'clerk', '/receivables');
  await desk.sees('Nothing is owed.');
  await desk.visit(`/receivables?asOf=${position}`);
  await desk.heading(`Owed by days past due, on ${today}`).waitFor();
  await desk.row(/All payers300\.00/).waitFor();
  const exported = await desk.page.evaluate(
    async (path) => (await fetch(path)).text(),
    await desk.link('Export CSV').getAttribute('href'),
  );
  expect(exported).toMatch(/GRAVELCO.*300\.00/);

  await desk.visit(`/budget?view=ages&asOf=${position}`);
  await desk.row(/^All ages140\.00$/).waitFor();
  await desk.visit(`/payments?asOf=${position}`);
  await desk.row(/Today.*NO-10-THEN/).waitFor();
});

it("tells a document's history in the words of its form", async () => {
  const form = order('NO-10-TOLD', '1200.00', { invoiceDate: '2026-01-05' });
  await served.as('clerk').enter(form);
  await ok(served.as('clerk').put('/v1/suspense/NO-10-TOLD?then=edit', { ...form, invoiceDate: '2026-01-06' }));
  const desk = await Desk.of(served, 'approver', '/approvals');
  await desk.sees('Invoice date 2026-01-05 → 2026-01-06');
  const told = await desk.page.getByRole('region', { name: 'Timeline' }).textContent();
  expect(told).toMatch(/Object class 2520 .*Amount 1,200\.00/);
  expect(told).not.toMatch(/invoiceDate|bfy|boc|HELD|PEND1/);
});
