import { accept, CODING, furnish, ok, order, serve, type Served } from '../support/served';
import { Desk } from './desk';

let served: Served;
let clerk: Desk;

beforeAll(async () => {
  served = await furnish(await serve());
  clerk = await Desk.of(served, 'clerk');
});

const lines = (...amounts: string[]) => amounts.map((amount) => ({ ...CODING, amount }));
const documentOf = (id: string) => ok(served.as('clerk').get(`/v1/documents/${id}`));
const amountsOf = async (id: string) => (await documentOf(id)).lines.map(({ amount }) => amount);
const modifyElsewhere = (id: string, change: object) => accept(served, { id, action: 'M', batch: 'OTHER', ...change });

/** Without its stream, a screen learns of a change only by reading again. */
async function withoutNews(path: string): Promise<Desk> {
  const desk = await Desk.open(served.url);
  await desk.page.route('**/stream*', () => undefined);
  await desk.visit(path);
  await desk.signIn(served.as('clerk').token);
  return desk;
}

async function run(desk: Desk, outcome: string | RegExp): Promise<void> {
  await desk.press('ControlOrMeta+Enter');
  await desk.sees(outcome);
}

it('begins at the first new amount', async () => {
  await accept(served, order('M1-10-FOCUS', '100.00'));
  await clerk.visit('/new?id=M1-10-FOCUS&action=M');
  await clerk.field('New amount, line 1').and(clerk.page.locator(':focus')).waitFor();
  await clerk.type('80');
  await run(clerk, /M1-10-FOCUS~\w+ is accepted/);
  expect(await amountsOf('M1-10-FOCUS')).toEqual(['80.00']);
});

it('sends no difference from an amount that has changed unseen, and then measures from the new one', async () => {
  await accept(served, order('M1-10-RACE', '100.00'));
  const desk = await withoutNews('/new?id=M1-10-RACE&action=M');
  await desk.fill('New amount, line 1', '150');
  await modifyElsewhere('M1-10-RACE', { lines: [{ line: 1, amount: '20.00' }] });
  await run(desk, 'Nothing was sent: M1-10-RACE has just changed.');
  await desk.row(/Line 1: Amount100\.00120\.00/).waitFor();
  await run(desk, 'since the differences were worked out.');
  expect(await amountsOf('M1-10-RACE')).toEqual(['120.00']);

  await desk.choose('Keep the new amounts');
  await run(desk, /M1-10-RACE~\w+ is accepted/);
  expect(await amountsOf('M1-10-RACE')).toEqual(['150.00']);
});

it.each([
  ['M', ['150.00', '70.00']],
  ['X', ['0.00', '0.00']],
])('shows an unseen change to any other part of the document before it sends an %s', async (action, amounts) => {
  const id = `M1-10-OTHER${action}`;
  await accept(served, order(id, 0, { lines: lines('100.00', '50.00') }));
  const desk = await withoutNews(`/new?id=${id}&action=${action}`);
  await (action === 'M' ? desk.fill('New amount, line 1', '150') : desk.sees('150.00'));
  await modifyElsewhere(id, { description: 'Regraded', lines: [{ line: 2, amount: '20.00' }] });
  await run(desk, 'Nothing was sent');
  await desk.row(/Line 2: Amount50\.0070\.00/).waitFor();
  await desk.row('DescriptionRegraded').waitFor();
  await run(desk, /~\w+ is accepted/);
  expect(await amountsOf(id)).toEqual(amounts);
});

it("takes an item to zero from the quantity that it has now, and leaves another's new item alone", async () => {
  const item = { description: 'Posts', quantity: '5', unitCost: '10' };
  await accept(served, order('M1-10-ITEMS', 0, { lines: [CODING], items: [item] }));
  await clerk.visit('/new?id=M1-10-ITEMS&action=M');
  await clerk.tabTo(clerk.field('Difference, item 1'));
  await clerk.press('ControlOrMeta+Delete', 'Enter');
  await clerk.fill('Difference, item 2', '1');
  await clerk.fill('Unit cost, item 2', '3');
  await modifyElsewhere('M1-10-ITEMS', { items: [{ item: 1, quantity: '2' }, item] });
  await clerk.row(/Item 1: Quantity57/).waitFor();
  await clerk.choose('Keep the new amounts');
  await run(clerk, /M1-10-ITEMS~\w+ is accepted/);
  expect((await documentOf('M1-10-ITEMS')).items.map(({ amount }) => amount)).toEqual(['0.00', '50.00', '3.00']);
});

it('removes a declared field, and shows that to the approver', async () => {
  const fields = [
    { name: 'room', type: 'text', required: true },
    { name: 'spareKeys', type: 'number' },
  ];
  await ok(served.as('admin').put('/v1/reference/DOCT', [{ code: 'KY', kind: 'record', approvals: ['0.00'], fields }]));
  await accept(served, { id: 'KY-10-1', fields: { room: '101', spareKeys: 2 } });
  await clerk.visit('/new?id=KY-10-1&action=M');
  expect(await clerk.field('Remove Room').count()).toBe(0);
  await clerk.tabTo(clerk.field('Remove Spare keys'));
  await clerk.press('Space');
  await run(clerk, 'waits for approval');
  await clerk.heading(/KY-10-1~/).waitFor();
  expect(await clerk.field('Remove Spare keys').isChecked()).toBe(true);
  expect(await clerk.barriers()).toEqual([]);

  const approver = await Desk.of(served, 'approver', '/approvals');
  await approver.sees(/^Removed$/);
  await approver.settle();
  await approver.press('Alt+r');
  await approver.sees('Nothing waits for you.');
  await approver.sees(/is (now )?accepted/);
  expect((await documentOf('KY-10-1')).fields).toEqual({ room: '101' });
});
