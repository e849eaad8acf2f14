import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { csv } from '../support/files';
import { filesCappedAt } from '../support/full-disk';
import { fisc, furnish, ok, outcome, serve, YEAR, type Served } from '../support/served';
import { until } from '../support/until';

const HEADINGS = 'id,vendor,bfy,program,boc,amount';
const row = (id: string, amount = '1.00') => `${id},GRAVELCO,${YEAR},TRAILS,2520,${amount}`;
const orders = (prefix: string, count: number) =>
  csv(HEADINGS, ...Array.from({ length: count }, (_, at) => row(`M1-10-${prefix}${at}`)));

let served: Served;
beforeAll(async () => {
  served = await furnish(await serve());
});

const send = (user: string, query: string, file: string, headers?: Record<string, string>) =>
  served.as(user).post(`/v1/imports?${query}`, file, headers);
const entriesLike = async (start: string) =>
  (await served.as('clerk').rows('SUSF')).filter(({ id }) => id.startsWith(start));

/** A request whose body has been promised, and is not sent. */
function begin(user: string, length: number) {
  const headers = { authorization: `Bearer ${served.as(user).token}`, 'content-length': length };
  const begun = request(`${served.url}/v1/imports`, { method: 'POST', headers, agent: false });
  begun.on('error', () => undefined).flushHeaders();
  return begun;
}

it('loads the sound documents, names the row of each fault, and tells where a document came from', async () => {
  const file = csv(
    HEADINGS,
    row('M1-10-A1', '10.00'),
    `,,${YEAR},TRAILS,2520,2.50`,
    row('M1-10-A2', '999999.00'),
    row('M1-99-A3'),
    row('M1-10-A4'),
    `,,${YEAR},${'P'.repeat(31)},2520,1.00`,
  );
  expect(await ok(send('clerk', 'then=run&name=march.csv', file))).toEqual({
    ...{ created: 2, accepted: 1, rejected: 1, pending: 0, skipped: 0, total: '1000011.50', problemCount: 2 },
    problems: [
      { row: 5, text: 'id has the division 99, which is not in DVSN.' },
      { row: 7, text: 'program must be at most 30 characters long.' },
    ],
  });
  const { happenings } = await ok(served.as('clerk').get('/v1/documents/M1-10-A2/timeline'));
  expect(happenings[0].summary).toBe('Imported from row 4 of "march.csv" (HELD)');
});

it('checks a file against the book, masks its TINs, and records nothing', async () => {
  const head = await served.head();
  const file = csv('vendor,tin,bank.account', 'CHECKED,000550001,', 'HALFBANK,,12345678');
  expect(await ok(send('admin', 'into=VEND&check=true', file))).toMatchObject({
    ready: 1,
    entries: [{ row: 2, into: 'VEND', body: { vendor: 'CHECKED', tin: '*****0001' } }],
    problems: [{ row: 3, text: 'VEND.bank needs routing and account.' }],
  });
  expect(await served.head()).toEqual(head);
});

it('creates each document once when a file is sent twice at once, and again after a rebuild', async () => {
  const file = csv(HEADINGS, row('M1-10-B#'), row('M1-10-C#'));
  const both = await Promise.all([ok(send('clerk', '', file)), ok(send('clerk', 'then=run', file))]);
  expect(both.map(({ created }) => created).sort()).toEqual([0, 2]);

  await served.stop();
  expect((await fisc(['rebuild', '--data', served.data])).code).toBe(0);
  await served.start();
  expect(await ok(send('clerk', 'name=renamed.csv', file))).toMatchObject({ created: 0, skipped: 2, problems: [] });
});

it('finishes an import that a full disk and a crash interrupted, under the same key', async () => {
  const [file, key] = [orders('K', 3000), { 'idempotency-key': 'interrupted' }];
  await served.restart({ under: filesCappedAt(3_000) });
  expect(await outcome(send('clerk', '', file, key))).toBe('503 UNAVAILABLE');
  await served.kill();
  await served.start();

  const { created, skipped, problems } = await ok(send('clerk', '', file, key));
  expect([created > 0, skipped > 0, created + skipped, problems]).toEqual([true, true, 3000, []]);
  expect(await entriesLike('M1-10-K')).toHaveLength(3000);
});

it('gives the first answer again under one key, and refuses another file under it', async () => {
  const key = { 'idempotency-key': 'once' };
  const first = await ok(send('clerk', '', orders('D', 2), key));
  const head = await served.head();
  expect(first.created).toBe(2);
  expect(await ok(send('clerk', '', orders('D', 2), key))).toEqual(first);
  expect(await outcome(send('clerk', '', orders('E', 2), key))).toBe('422 IDEMPOTENCY_MISMATCH');
  expect(await served.head()).toEqual(head);
});

it('does not let an old reference file undo a later change, even by a row that changed nothing', async () => {
  const admin = served.as('admin');
  await ok(admin.put('/v1/reference/ORGN', [{ org: '201', name: 'North' }]));
  const file = csv('org,name', '201,North', '202,South');
  expect(await ok(send('admin', 'into=ORGN', file))).toMatchObject({ created: 1, skipped: 1 });
  const renamed = ['201', '202'].map((org) => ({ org, name: 'Merged' }));
  await ok(admin.put('/v1/reference/ORGN', renamed));
  expect(await ok(send('admin', 'into=ORGN', file))).toMatchObject({ created: 0, skipped: 2 });
  expect(await admin.rows('ORGN', { name: 'Merged' })).toMatchObject(renamed);
});

it('leaves in the log no TIN, and no plain hash of its file', async () => {
  const file = csv('vendor,tin,hold', 'SECRET,000550002,', 'SHIFTED,,000550003');
  const answer = await ok(send('admin', 'into=VEND', file, { 'idempotency-key': 'secret' }));
  expect(answer).toMatchObject({ created: 1, problemCount: 1 });
  const { text } = await served.as('auditor').get('/v1/events/export');
  expect(text).toContain('"SECRET"');
  expect(text).not.toMatch(/00055000[23]/);
  expect(text).not.toContain(createHash('sha256').update(file).digest('hex').slice(0, 16));
});

it('runs a batch that has a ticket only once all of it is there, and then what rests on it', async () => {
  await ok(served.as('clerk').put('/v1/batches/M1-10-T1', { count: 2, total: '3.00' }));
  const file = csv(
    `${HEADINGS},batch,ref,refLine`,
    `${row('M1-10-TA')},T1`,
    `${row('M1-10-TB', '2.00')},T1`,
    `${row('DD-10-TC')},,M1-10-TA,1`,
  );
  expect(await ok(send('clerk', 'then=run', file))).toMatchObject({ created: 3, accepted: 3, rejected: 0 });
});

it('keeps the last admin', async () => {
  const { created, problems } = await ok(send('admin', 'into=USER', csv('user,active', 'admin,false')));
  expect([created, problems]).toEqual([0, [{ row: 2, text: expect.stringContaining('without an active admin') }]]);
});

it('tells the first thousand problems, and counts them all', async () => {
  const { problems, problemCount } = await ok(send('clerk', '', orders('F', 1200).replaceAll('M1-10', 'ZZ-10')));
  expect([problems.length, problemCount]).toEqual([1000, 1200]);
});

it('sends progress and then the answer, where Accept asks for lines', async () => {
  const accept = { accept: 'application/x-ndjson' };
  const { text } = await send('clerk', '', orders('G', 3), accept);
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([Object.keys(lines[0].progress), lines.at(-1).answer.created]).toEqual([['phase', 'fraction', 'row'], 3]);
});

it.each([
  ['auditor', 100, 403],
  ['clerk', 256 * 2 ** 20 + 1, 413],
])('refuses %s a file of %d bytes before any of it has come', async (user, length, status) => {
  const begun = begin(user, length);
  expect((await once(begun, 'response'))[0].statusCode).toBe(status);
  begun.destroy();
});

it('takes four files at once, and frees the place of one that is cut off', async () => {
  const stalled = Array.from({ length: 5 }, () => begin('clerk', 100));
  const [refused] = await Promise.any(stalled.map((each) => once(each, 'response')));
  expect(refused.statusCode).toBe(503);
  for (const each of stalled) each.destroy();
  await until(async () => (await outcome(send('clerk', 'check=true', orders('H', 1)))) === '200');
});

it.each([
  ['', ''],
  ['', '%PDF-1.7\n\0\0\0'],
  ['into=GLDB', 'a'],
  ['map={', 'a'],
  ['format=constructor', 'a'],
  ['into=VEND&then=run', 'a'],
])('refuses the query "%s" with the file %j, and records nothing', async (query, file) => {
  const head = await served.head();
  expect(await outcome(send('clerk', query, file, { 'idempotency-key': 'unused' }))).toBe('400 INVALID_REQUEST');
  expect(await served.head()).toEqual(head);
});

it('reads its own template, once it is filled in', async () => {
  const { text, headers } = await served.as('admin').get('/v1/imports/template?into=DVSN');
  expect(headers.get('content-disposition')).toContain('DVSN-template.csv');
  const filled = text
    .trim()
    .split(',')
    .map((heading) => ({ division: '30', name: 'Lakes' })[heading]);
  expect(await ok(send('admin', 'into=DVSN', text + filled.join()))).toMatchObject({ created: 1, problems: [] });
});

it("knows a file of documents again without the book's key, and takes no file of vendors", async () => {
  await ok(send('clerk', '', orders('L', 2)));
  await served.restart({ env: { FISC_KEY: 'not-the-key-that-this-book-was-given' } });
  expect(await ok(send('clerk', '', orders('L', 2)))).toMatchObject({ created: 0, skipped: 2 });
  expect(await ok(send('clerk', '', orders('M', 1), { 'idempotency-key': 'locked' }))).toMatchObject({ created: 1 });
  expect(await outcome(send('admin', 'into=VEND', csv('vendor,name', 'NEW,New')))).toBe('409 ILLEGAL_ACTION');
});
