import { CODING, furnish, serve, VENDOR, type Served } from '../support/served';
import { Desk } from './desk';

// One itemised order, by keyboard alone. Each test goes on from the one before.

let served: Served;
let clerk: Desk;

beforeAll(async () => {
  served = await furnish(await serve());
  clerk = await Desk.of(served, 'clerk');
});

const rows = (table: string) => served.as('auditor').rows(table);

async function fill(row: string, cells: Record<string, string>): Promise<void> {
  for (const [column, text] of Object.entries(cells)) await clerk.fill(`${column}, ${row}`, text);
}

async function run(outcome: string | RegExp): Promise<void> {
  await clerk.press('ControlOrMeta+Enter');
  await clerk.sees(outcome);
}

it('keys an order by its items, and shows a fault at the item that has it', async () => {
  const coding = { Program: CODING.program, 'Object class': CODING.boc };
  await clerk.command('NEW M1 10 SIGNS');
  await clerk.fill('Vendor', VENDOR.vendor);
  await clerk.tabTo(clerk.field('Receiver required'));
  await clerk.press('Space');
  await fill('line 1', coding);
  await clerk.choose('Add line');
  await fill('line 2', coding);
  await clerk.choose('Add item');
  await clerk.type('Trail signs');
  await fill('item 1', { Quantity: '5', 'Unit cost': '325', 'Tax %': '8.25' });
  await clerk.choose('Add item');
  await fill('item 2', { Description: 'Bolts', Quantity: '1', 'Unit cost': '10.03', Split: '1 49; 2 50' });
  await run('Rejected');
  await clerk.page.getByRole('table', { name: 'Items' }).getByText('adds up to 99 percent').waitFor();
  expect(await clerk.barriers()).toEqual([]);

  await fill('item 2', { Split: '1 49; 2 51' });
  await run('M1-10-SIGNS is accepted.');
  expect(await rows('OBLL')).toMatchObject([{ amount: '1763.98' }, { amount: '5.11' }]);
});

it('modifies the second item alone', async () => {
  await clerk.command('M1-10-SIGNS');
  await clerk.choose('Modify');
  await fill('item 2', { Difference: '1' });
  expect(await clerk.field('Receiver required').isChecked()).toBe(true);
  await run(/M1-10-SIGNS~\w+ is accepted/);
  expect(await rows('OBLC')).toMatchObject([{ quantity: '5.000' }, { quantity: '2.000', amount: '20.06' }]);
});

it('receives part of the order, and shows that in its items and its chain', async () => {
  await clerk.command('M1-10-SIGNS');
  await clerk.choose('RC Receiver');
  await clerk.fill('Number', 'SIGNS');
  await fill('item 1', { Quantity: '3' });
  await run('RC-10-SIGNS is accepted.');
  expect(await rows('OBLC')).toMatchObject([{ received: '3.000' }, { received: '2.000' }]);

  await clerk.command('M1-10-SIGNS');
  await clerk.row(/^1Trail signs53/).waitFor();
  await clerk.link('RC-10-SIGNS').waitFor();
  await clerk.choose('RC-10-SIGNS');
  await clerk.heading('RC-10-SIGNS').waitFor();
  expect(await clerk.barriers()).toEqual([]);
});
