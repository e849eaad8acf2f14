import { accept, CODING, furnish, ok, order, serve, TODAY, type Served } from '../support/served';
import { Desk } from './desk';

let served: Served;

beforeAll(async () => {
  served = await furnish(await serve());
});

const enter = (form: object, then?: string) => served.as('clerk').enter(form, then);
const save = (form: { id: string }) => ok(served.as('clerk').put(`/v1/suspense/${form.id}?then=edit`, form));
const statusOf = async (entry: string) => (await ok(served.as('clerk').get(`/v1/suspense/${entry}`))).status;

async function command(desk: Desk, line: string): Promise<void> {
  await desk.press('Control+k');
  await desk.type(line);
  await desk.press('Enter');
}

async function tick(desk: Desk, label: string): Promise<void> {
  await desk.tabTo(desk.field(label));
  await desk.press('Space');
}

it('approves only the version seen, by its key or from the command line', async () => {
  for (const id of ['NO-10-1', 'NO-10-2', 'NO-10-3']) await enter(order(id, '100.00'), 'edit');
  const desk = await Desk.of(served, 'approver', '/approvals');
  await desk.sees('99,900.00');
  expect(await desk.barriers()).toEqual([]);

  await save(order('NO-10-1', '900.00'));
  await desk.sees('This entry has changed while you were reading.');
  await desk.press('Alt+a');
  await command(desk, 'a');
  await desk.page.locator('dialog [role=alert]').waitFor();
  await desk.press('Escape');
  expect(await statusOf('NO-10-1')).toBe('PEND1');

  await desk.press('Alt+v');
  await desk.sees('99,100.00');
  await desk.press('Alt+r');
  await desk.sees('NO-10-1 is now accepted.');

  await desk.press('Alt+a', 'Alt+j');
  await desk.sees('99,000.00');
  await desk.press('Alt+b');
  await desk.type('No receipt');
  await desk.press('Enter');
  await desk.sees('Returned by approver: "No receipt"');

  await desk.press('Alt+j');
  await desk.sees('99,000.00');
  await desk.heading('NO-10-3').waitFor();
  await desk.settle();
  await desk.press('Alt+a');
  await desk.sees('Nothing waits for you.');
  await command(desk, 'r');
  await desk.sees('NO-10-3 is now accepted.');
  expect(await statusOf('NO-10-2')).toBe('REJCT');
});

it('acts on many entries at once, and reports the one that changed after it was ticked', async () => {
  for (const id of ['M1-10-1', 'M1-10-2']) await enter(order(id, '10.00'));
  const desk = await Desk.of(served, 'clerk', '/suspense?code=M1');
  await tick(desk, 'Choose all on this page');
  await save(order('M1-10-2', '20.00'));
  await desk.sees('Changed');
  await desk.choose('Run');
  await desk.row(/M1-10-2.*Refused.*changed since/).waitFor();
  expect([await statusOf('M1-10-1'), await statusOf('M1-10-2')]).toEqual(['ACCPT', 'SCHED']);
  expect(await desk.barriers()).toEqual([]);

  await tick(desk, 'Choose M1-10-2');
  await desk.choose('Schedule');
  await desk.type('2099-01-05');
  await desk.press('Enter');
  await desk.row(/M1-10-2.*2099-01-05/).waitFor();

  await command(desk, 'dd m1 10 2');
  await desk.sees('M1-10-2 is now deleted.');
  await command(desk, 'ud m1-10-2');
  await desk.sees('M1-10-2 is now held.');
});

it('tickets, checks and approves a batch', async () => {
  for (const id of ['NO-10-B1', 'NO-10-B2']) await enter(order(id, '5.00', { batch: 'MAY' }));
  const clerk = await Desk.of(served, 'clerk', '/suspense?view=batches');
  await clerk.choose('NO-10-MAY');
  await clerk.choose('Ticket…');
  await clerk.press('2', 'Tab', '1', '0');
  await clerk.press('Enter');
  await clerk.sees('In balance');
  await clerk.choose('Check');
  await clerk.heading('Check: 2 entries').waitFor();

  const approver = await Desk.of(served, 'approver', '/suspense?code=NO&division=10&batch=MAY');
  await approver.choose('Approve');
  await approver.field('To approve').waitFor();
  await approver.choose('Approve these');
  await approver.heading('Approve: 2 entries').waitFor();
  expect([await statusOf('NO-10-B1~MAY'), await statusOf('NO-10-B2~MAY')]).toEqual(['SCHED', 'SCHED']);
});

it('leads from a budget figure to its documents, and along their chain', async () => {
  await accept(served, { id: 'RQ-10-C', lines: [{ ...CODING, amount: '700.00' }] });
  await accept(served, order('MO-10-C', 0, { lines: [{ ref: 'RQ-10-C', refLine: 1, amount: '450.00' }] }));
  const desk = await Desk.of(served, 'clerk', '/budget');
  await desk.choose('100,000.00');
  await desk.row(/AA-10-BUDGET.*100,000.00/).waitFor();
  await desk.choose('250.00');
  await desk.row(/RQ-10-C.*250.00/).waitFor();
  expect(await desk.barriers()).toEqual([]);

  await desk.choose('RQ-10-C');
  await desk.choose('MO-10-C');
  await desk.heading('MO-10-C').waitFor();
  expect(await desk.link(/^PV /).getAttribute('href')).toBe('/new?code=PV&ref=MO-10-C');
  expect(await desk.barriers()).toEqual([]);
});

it('goes where the command line says, and from an ID that is not yet accepted to its entry', async () => {
  await enter(order('M1-10-HELD', '1.00'));
  const desk = await Desk.of(served, 'clerk');
  await desk.row('M1-10-HELD').waitFor();
  await desk.press('Control+k');
  await desk.type('m1 10 h');
  await desk.sees('Held · GRAVELCO · 1.00');
  expect(await desk.barriers()).toEqual([]);
  await desk.press('Escape');

  for (const [line, path] of [
    ['allt', '/tables/ALLT'],
    ['budget', '/budget'],
    ['m1 10 he ld', '/entries/M1-10-HELD'],
    ['new pv', '/new?code=PV'],
  ]) {
    await command(desk, line);
    await desk.page.waitForURL(served.url + path);
  }
});

it('gives a verb to the form on screen only once it is saved, and to no entry that is only half named', async () => {
  await enter(order('M1-10-FORM', '1.00'));
  const desk = await Desk.of(served, 'clerk', '/entries/M1-10-FORM');
  await desk.heading('M1-10-FORM').waitFor();
  await command(desk, 'e');
  await desk.sees('M1-10-FORM is now scheduled.');

  await desk.fill('Description', 'Not saved');
  await command(desk, 'r');
  await desk.sees('Save your changes first.');
  await desk.press('Escape');

  await enter(order('M1-20-HALF', '1.00'));
  await desk.press('Control+k');
  await desk.type('dd m1-20-');
  await desk.sees('Delete M1-20-HALF');
  await desk.press('ArrowUp', 'Enter');
  expect(await desk.page.locator('dialog input').inputValue()).toBe('DELETE M1-20-HALF');
  expect([await statusOf('M1-10-FORM'), await statusOf('M1-20-HALF')]).toEqual(['SCHED', 'HELD']);
});

it('offers nothing to draw on a closed order, and calls no credit memo late', async () => {
  const against = (amount: string) => [{ ref: 'M1-10-SPENT', refLine: 1, amount, final: true }];
  await accept(served, order('M1-10-SPENT', '50.00'));
  await accept(served, order('PV-10-SPENT', 0, { lines: against('50.00') }));
  await accept(served, order('PV-10-CREDIT', 0, { dueDate: '2020-01-01', lines: against('-5.00') }));
  const desk = await Desk.of(served, 'clerk', '/documents/M1-10-SPENT');
  await desk.link('Modify').waitFor();
  expect(await desk.link(/^PV /).count()).toBe(0);
  await desk.visit('/payments');
  await desk.row(/^Credit2020-01-01PV-10-CREDIT/).waitFor();
});

it('offers no approval to somebody who has saved the entry', async () => {
  const both = await served.addUser({ user: 'both', roles: ['clerk', 'approver'], approvalLevels: [1] });
  await enter(order('NO-10-TOUCHED', '1.00'));
  await ok(both.put('/v1/suspense/NO-10-TOUCHED?then=edit', order('NO-10-TOUCHED', '2.00')));
  const desk = await Desk.of(served, 'both', '/approvals?entry=NO-10-TOUCHED');
  await desk.sees('somebody else must approve it');
  expect(await desk.button('Approve').count()).toBe(0);
});

it('takes the ACH company ID as a secret, and keeps it when another setting changes', async () => {
  const desk = await Desk.of(served, 'admin', '/admin/settings');
  const box = desk.field('Company ID');
  await desk.fill('Company ID', '1000479123');
  await desk.choose('Save');
  await box.and(desk.page.getByPlaceholder('Ends in 9123')).waitFor();
  expect(await box.inputValue()).toBe('');

  await desk.fill('Routing', '011000015');
  const [answer] = await Promise.all([
    desk.page.waitForResponse((response) => response.request().method() === 'PUT'),
    desk.choose('Save'),
  ]);
  expect((await answer.json()).ach).toEqual({ routing: '011000015', companyIdLast4: '9123' });
});

it('lists the 1099 forms by name', async () => {
  const [year, names] = [Number(TODAY.slice(0, 4)), ['Zinnia Farms', 'birch & Co', 'Maple Works', 'Aspen Hauling']];
  const admin = served.as('admin');
  await ok(admin.put('/v1/reference/BOXT', [{ year, category: 'rents', form: 'MISC', box: '1', threshold: '0.00' }]));
  await ok(
    admin.put(
      '/v1/reference/VEND',
      names.map((name, at) => ({ vendor: `V${at}`, name })),
    ),
  );
  const lines = [{ ...CODING, amount: '5.00', category1099: 'rents' }];
  for (const at of names.keys()) await accept(served, { id: `D2-10-${at}`, date: TODAY, vendor: `V${at}`, lines });
  const desk = await Desk.of(served, 'tax', `/1099?year=${year}`);
  await desk.sees('Zinnia Farms');
  const shown = await desk.page.getByRole('table', { name: 'Forms' }).locator('tbody td:first-child').allTextContents();
  expect(shown).toEqual(['Aspen Hauling', 'birch & Co', 'Maple Works', 'Zinnia Farms']);
});
