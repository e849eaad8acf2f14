import { text } from 'node:stream/consumers';
import { furnish, serve, VENDOR } from '../support/served';
import { clientOf } from '../support/served-client';

const RECEIPT = '2026-00000000001-0000abcde';
const address = { line1: '9 Example Way', city: 'Sampleton', state: 'KS', zip: '66000' };
let served, tax;

const as = (user) => clientOf(served, user);
const get = (query, year = 2025) => served.as('tax').get(`/v1/1099/${year}/export?${query}`);
const paid = (vendor, amount, year = 2025) =>
  tax.adjust1099(year, { vendor, amount, category: 'services', reason: 'Paid elsewhere' });

beforeAll(async () => {
  served = await furnish(await serve());
  tax = as('tax');
  await as('admin').putReference('VEND', [{ vendor: 'EAST', name: '東 Hauling', ownership: 'partnership', address }]);
  await as('admin').putSettings({
    payer: { name: 'Parks', tin: '000479000', address, phone: '7855550100', tcc: 'DA123' },
  });
  await paid(VENDOR.vendor, '3000.00');
  await paid('EAST', '700.00');
});

it('records nothing when it refuses a filing, or only checks one', async () => {
  const before = await served.position();
  await expect(as('auditor').check1099(2025, { format: 'iris-csv' })).rejects.toMatchObject({ status: 403 });
  for (const [year, query, status, cause] of [
    [2025, { format: 'iris-csv', form: 'G' }, 409, 'no current 1099-G'],
    [2025, { format: 'iris-csv', returns: 'filed' }, 409, 'not been filed'],
    [2031, { format: 'iris-csv' }, 409, 'BOXT'],
    [2025, { format: 'iris-csv', template: 'Name' }, 400, 'no column'],
    [2025, { format: 'iris-xml', template: 'Name' }, 400, 'only for iris-csv'],
    [2025, { format: 'iris-xml', receipt: '7' }, 400, 'receipt'],
    [2025, { format: 'fire' }, 400, 'format'],
  ] as const) {
    await expect(tax.export1099(year, query)).rejects.toMatchObject({
      status,
      message: expect.stringContaining(cause),
    });
  }
  for (const format of ['iris-csv', 'iris-xml', 'pub1220']) {
    const check = await tax.check1099(2025, { format });
    expect(check).toMatchObject({ returns: 'current', count: 2, preview: true });
    expect(check.misfits).toContainEqual(
      expect.objectContaining({ vendors: ['EAST'], field: 'name', written: 'HAULING' }),
    );
    expect(JSON.stringify(check)).not.toContain(VENDOR.tin);
  }
  expect(await served.position()).toBe(before);
});

it('records a fetch, and says in its headers what the file is', async () => {
  await paid(VENDOR.vendor, '2000.00', 2026);
  const before = await served.position();
  const { headers, text: csv } = await get('format=iris-csv&form=NEC', 2026);
  expect(await served.position()).toBe(before + 1);
  expect(csv).toContain('00-0731942');
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'no-store',
    'content-disposition': 'attachment; filename="PREVIEW-1099-NEC-2026.csv"',
    'fisc-preview': 'true',
    'fisc-misfits': '0',
    'fisc-notice': expect.stringContaining('2026 IRIS CSV headers of the 1099-NEC are unconfirmed'),
  });

  const template = `Région 東,${csv.split('\r\n')[0]}`;
  const filled = await tax.export1099(2026, { format: 'iris-csv', template });
  expect(await text(filled.body)).toContain(`${template}\r\n,PREVIEW 1099-NEC,2026,`);
  expect(filled.headers.get('fisc-notice')).toContain('REGION');
});

it('corrects the very record that was filed', async () => {
  await tax.freeze1099(2025);
  const filed = (await get('format=iris-xml')).text;
  expect(filed).toContain('<TestCd>P<');
  const record = filed.split('<RecordId>').findIndex((detail) => detail.includes('HAULING'));
  await tax.mark1099Filed(2025);
  expect((await get('format=iris-xml')).headers.get('fisc-returns')).toBe('filed');

  await paid('EAST', '50.00');
  await tax.freeze1099(2025);
  const { headers, text: xml } = await get(`format=iris-xml&receipt=${RECEIPT}`);
  expect([headers.get('fisc-returns'), headers.get('fisc-preview')]).toEqual(['corrections', 'false']);
  expect(xml).toMatch(new RegExp(`<UniqueRecordId>${RECEIPT}\\|1\\|${record}<.*Amt>750\\.00<`, 's'));
  expect(xml).not.toContain(VENDOR.tin);
});
