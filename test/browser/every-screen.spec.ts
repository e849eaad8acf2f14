import { accept, CODING, furnish, ok, order, serve, VENDOR, YEAR, type Served } from '../support/served';
import { Desk } from './desk';

const MARKUP = '<img src=x onerror=alert(1)><b id=made>&amp;</b>';
const TAX_YEAR = new Date().getUTCFullYear();
const ROLES = ['admin', 'clerk', 'approver', 'controller', 'tax', 'auditor'];

let served: Served;
let desk: Desk;
let run: string;

beforeAll(async () => {
  served = await furnish(await serve());
  const [admin, clerk] = [served.as('admin'), served.as('clerk')];
  await ok(admin.put('/v1/reference/VEND', [{ vendor: VENDOR.vendor, name: MARKUP }]));
  await ok(admin.put('/v1/reference/FUND', [{ bfy: YEAR, fund: 'GEN', name: MARKUP }]));
  // A new book has rules only for the years that its release knew.
  await ok(
    admin.put('/v1/reference/BOXT', [
      { year: TAX_YEAR, category: 'services', form: 'NEC', box: '1a', threshold: '2000.00' },
    ]),
  );
  await served.addUser({ user: 'everything', name: 'Every role', roles: ROLES, approvalLevels: [1] });

  const paper = (id: string, line: object = CODING) =>
    order(id, 0, { description: MARKUP, lines: [{ ...line, amount: '5000.00', description: MARKUP }] });
  await accept(served, paper('M1-10-ORDER'));
  await accept(served, paper('M1-10-OPEN'));
  await accept(served, { ...paper('PV-10-PAID', { ref: 'M1-10-ORDER', refLine: 1 }), invoice: MARKUP });
  const { today: date } = await ok(admin.get('/v1/forms'));
  ({ run } = await ok(served.as('controller').post('/v1/payment-runs', { date, through: `${YEAR + 1}-12-31` })));
  await accept(served, paper('NO-10-DUE'));
  await clerk.enter(paper('NO-10-WAITING'), 'edit');
  await clerk.enter(paper('NO-10-RETURNED'), 'edit');
  await served.as('approver').act('NO-10-RETURNED', 'return', { reason: MARKUP });
  desk = await Desk.of(served, 'everything');
});

async function faultsOn(at: Desk): Promise<string[]> {
  const faults = await at.barriers();
  if (await at.page.locator('#made, img[src=x]').count()) faults.push("A user's text became markup");
  return faults.map((fault) => `${at.page.url()} ${fault}`);
}

it('finds no barrier and no markup on any screen that a menu or a tab leads to', async () => {
  const [paths, faults] = [new Set(['/', `/payments/${run}`]), []];
  // A set is walked to its end, though it grows on the way.
  for (const path of paths) {
    await desk.visit(path);
    faults.push(...(await faultsOn(desk)));
    for (const link of await desk.page.locator('nav a').all()) {
      const to = await link.getAttribute('href');
      // The same screen with other rows.
      if (!/status=|reference\/|table=/.test(to)) paths.add(to);
    }
  }
  expect([...paths]).toEqual(expect.arrayContaining(['/approvals', '/admin/users', '/payments?view=runs']));
  expect(faults).toEqual([]);
}, 300_000);

it.each(['/approvals', '/documents/PV-10-PAID', '/entries/NO-10-RETURNED', '/tables/VEND', `/1099?year=${TAX_YEAR}`])(
  "shows users' text as it was typed at %s",
  async (path) => {
    await desk.visit(path);
    await desk.sees(MARKUP);
    expect(await faultsOn(desk)).toEqual([]);
  },
);

it.each([
  '/new?code=PV&ref=M1-10-OPEN',
  '/new?id=M1-10-OPEN&action=M',
  '/new?id=M1-10-OPEN&action=X',
  `/budget?bfy=${YEAR}&fund=GEN`,
  '/?asOf=60',
  '/nowhere',
])('finds no barrier at %s', async (path) => {
  await desk.visit(path);
  expect(await faultsOn(desk)).toEqual([]);
});

it.each(['/new?code=M1', '/new?code=DD', '/new?code=C1', '/new?id=M1-10-OPEN&action=M', '/entries/M1-10-OPEN'])(
  'shows every column of the lines without scrolling sideways at %s',
  async (path) => {
    await desk.visit(path);
    await desk.field('Description, line 1').waitFor();
    const hidden = await desk.page
      .locator('html, .grid, .cells')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(hidden).toBe(0);
  },
);

it('finds none in a look-up, nor in the command line', async () => {
  await desk.visit('/new?code=M1');
  await desk.fill('Vendor', 'gra');
  await desk.page.getByRole('option', { name: MARKUP }).waitFor();
  expect(await faultsOn(desk)).toEqual([]);
  await desk.press('ControlOrMeta+k');
  await desk.type('NO-10');
  await desk.page.getByRole('option', { name: /NO-10-WAITING/ }).waitFor();
  expect(await faultsOn(desk)).toEqual([]);
});

it("finds none on an empty book's first screens", async () => {
  const admin = await Desk.of(await serve(), 'admin');
  expect(await faultsOn(admin)).toEqual([]);
  await admin.choose('Set up the book');
  await admin.heading('Administration').waitFor();
  expect(await faultsOn(admin)).toEqual([]);
});
