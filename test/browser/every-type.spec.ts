import { accept, furnish, ok, order, serve, YEAR, type Served } from '../support/served';
import { Desk } from './desk';
import { TYPE_ROWS, type Keying } from './shipped-types';

// A document of every type that a new book has, through its form alone. Each test goes on from the one before.

const REFERENCE = {
  RSRC: [{ source: 'FEES' }, { source: 'RENT' }],
  PROJ: [{ project: 'LOOP' }],
  STCK: [{ stock: 'PAINT', name: 'Trail paint', unit: 'CAN', unitCost: '7.50', stocked: '100' }],
};

let served: Served;
let clerk: Desk;
let approver: Desk;
let types: { code: string; name: string; kind: string }[];

beforeAll(async () => {
  served = await furnish(await serve());
  const admin = served.as('admin');
  for (const [table, rows] of Object.entries(REFERENCE)) await ok(admin.put(`/v1/reference/${table}`, rows));
  // A payment for the void.
  await accept(served, order('NO-10-PAID', '45.00', { byCheck: true }));
  const { today: date, documents } = await ok(admin.get('/v1/forms'));
  await ok(served.as('controller').post('/v1/payment-runs', { date, through: `${YEAR + 1}-12-31` }));
  types = documents;
  [clerk, approver] = await Promise.all([Desk.of(served, 'clerk'), Desk.of(served, 'approver', '/approvals')]);
});

const idOf = (code: string) => `${code}-10-1`;
const typeOf = (code: string) => types.find((type) => type.code === code);

async function fromDocument(code: string, choice: string): Promise<void> {
  await clerk.command(idOf(code));
  await clerk.heading(idOf(code)).waitFor();
  await clerk.choose(choice);
}

/** The choices that say nothing of what they mean. */
const bareCodes = async () =>
  (await clerk.page.locator('.entry option').allTextContents()).filter((text) => /^[A-Z]+$/.test(text));

async function offeredBy(box: string): Promise<string> {
  await clerk.tabTo(clerk.field(box));
  await clerk.press('Alt+ArrowDown');
  const list = clerk.page.getByRole('listbox', { name: 'Matches' });
  const { x, width } = await list.boundingBox();
  expect(x + width).toBeLessThanOrEqual(clerk.page.viewportSize().width);
  return list.textContent();
}

async function key({ header = {}, lines = [], items = [] }: Keying): Promise<void> {
  await clerk.page.getByRole('group', { name: 'Header' }).waitFor();
  await clerk.key(header);
  for (const [noun, rows] of Object.entries({ line: lines, item: items })) {
    for (const [at, cells] of rows.entries()) {
      const called = `${noun} ${at + 1}`;
      if ((await clerk.field(`Description, ${called}`).count()) === 0) await clerk.choose(`Add ${noun}`);
      await clerk.key(Object.fromEntries(Object.entries(cells).map(([label, text]) => [`${label}, ${called}`, text])));
    }
  }
}

/** Runs the entry on screen, by way of the approver if it needs one, and checks what it has made of the document. */
async function run(code: string, gives: object): Promise<void> {
  const answer = clerk.page.waitForResponse((response) => response.request().method() === 'POST');
  await clerk.press('ControlOrMeta+Enter');
  const { entry, status, messages, detail } = await (await answer).json();
  expect(detail ?? messages).toEqual([]);
  await clerk.heading(entry).waitFor();
  if (status === 'PEND1') {
    await approver.visit(`/approvals?entry=${encodeURIComponent(entry)}`);
    await approver.choose(approver.button(/^Approve and run/).and(approver.page.locator(':not([aria-disabled=true])')));
    await approver.sees(`${entry} is now accepted.`);
  }
  expect(await ok(served.as('clerk').get(`/v1/documents/${idOf(code)}`))).toMatchObject(gives);
}

it('has a row for every type, and changes one of every kind that can be changed', () => {
  expect(TYPE_ROWS.map(({ code }) => code).sort()).toEqual(types.map(({ code }) => code).sort());
  const changed = TYPE_ROWS.filter((row) => row.modify ?? row.isCancelled).map(({ code }) => typeOf(code).kind);
  expect(types.map(({ kind }) => kind).filter((kind) => !changed.includes(kind))).toEqual(['void']);
});

describe.each(TYPE_ROWS)('$code', (row) => {
  const { code, from, offers = {}, modify } = row;

  it('is keyed and run', async () => {
    await (from ? fromDocument(from, `${code} ${typeOf(code).name}`) : clerk.command(`NEW ${code}`));
    await clerk.heading(`New ${code}`).waitFor();
    expect(await bareCodes()).toEqual([]);
    for (const [box, offered] of Object.entries(offers)) expect(await offeredBy(box)).toMatch(offered);
    await key({ ...row, header: { Division: '10', Number: '1', ...row.header } });
    await run(code, { state: 'live', ...row.gives });
  });

  if (!modify) return;
  it('is modified', async () => {
    await fromDocument(code, 'Modify');
    await key(modify);
    await run(code, modify.gives);
  });
});

it.each(TYPE_ROWS.filter((row) => row.isCancelled).reverse())('$code is cancelled', async ({ code }) => {
  await fromDocument(code, 'Cancel the document');
  await clerk.heading('What is cancelled').waitFor();
  await run(code, { state: 'cancelled' });
});
