import { firstValueFrom, take, tap, toArray } from 'rxjs';
import { accept, furnish, ok, order, serve } from '../support/served';
import { clientOf } from '../support/served-client';

let served, admin, client;
beforeAll(async () => {
  served = await furnish(await serve());
  admin = served.as('admin');
  client = clientOf(served, 'clerk');
});

describe('the forms', () => {
  const names = (fields) => fields.map(({ name }) => name);
  const formOf = async (code) => (await client.forms()).documents.find((form) => form.code === code);

  it('give a type that must reference an order no coding to key', async () => {
    const { line, drawsOn } = await formOf('PV');
    expect(drawsOn).toBe('obligation');
    expect(names(line)).toEqual(['ref', 'refLine', 'amount', 'final', 'category1099', 'description']);
  });

  it("follow a new type's kind and level", async () => {
    await ok(admin.put('/v1/reference/DOCT', [{ code: 'Z1', kind: 'budget', level: 'ALOC' }]));
    expect(names((await formOf('Z1')).line)).toEqual(['amount', 'fund', 'division', 'bfy', 'description']);
  });

  it("spread out a reference row's objects", async () => {
    expect((await client.forms()).reference.VEND).toContainEqual(
      expect.objectContaining({ name: 'bank.type', input: 'choice', choices: ['checking', 'savings'] }),
    );
  });
});

it.each([
  ['TRAIL', ['A', 'B']],
  ['100%', ['B']],
  ['_', ['C_']],
  ['!', []],
])('searches for %s as plain text, now and in the past', async (search, found) => {
  const rows = [
    { org: 'A', name: 'Trails 1000' },
    { org: 'B', name: '100% trail crew' },
    { org: 'C_', name: 'Docks' },
  ];
  await ok(admin.put('/v1/reference/ORGN', rows));
  for (const asOf of [undefined, (await client.head()).position]) {
    expect((await client.page('ORGN', { search, asOf })).rows.map(({ org }) => org)).toEqual(found);
  }
});

it('gives an entry and a timeline as they once stood', async () => {
  const { position: asOf } = await client.create(order('M1-10-1', '10.00'));
  await client.save('M1-10-1', order('M1-10-1', '12.00'), { then: 'run' });

  expect(await client.entry('M1-10-1', { asOf })).toMatchObject({ status: 'HELD', lines: [{ amount: '10.00' }] });
  expect((await client.timeline('M1-10-1', { asOf })).happenings).toHaveLength(1);
  const { happenings } = await client.timeline('M1-10-1');
  expect(happenings[1].details.join()).toMatch(/10\.00.*12\.00/);
});

it('tells any user that the book has moved', async () => {
  const { position } = await client.head();
  let posting;
  const heard = client.heads().pipe(
    tap(() => (posting ??= accept(served, order('M1-10-2', '1.00')))),
    take(2),
    toArray(),
  );
  expect(await firstValueFrom(heard)).toEqual([{ position }, { position: position + 2 }]);
  await posting;
});
