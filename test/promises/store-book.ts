// npx tsx test/promises/store-book.ts FOLDER: stores a small book that has an event of every type.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { freezeYear, markFiled, reopenYear } from '@fisc/domain';
import * as engine from '@fisc/engine';
import { sha256 } from '@fisc/event-log';
import { PUBLIC_TABLES } from '@fisc/projections';
import { Chance } from '../support/chance';
import { as, furnish, stoppedClock } from '../support/memory-book';
import { rowsOf } from '../support/pages';
import { RandomOffice } from '../support/random-office';

const [admin, clerk, approver, controller, tax] = ['admin', 'clerk', 'approver', 'controller', 'tax'].map(as);
const lines = [{ bfy: 2026, program: 'DAMS', boc: '25', amount: '2500.00' }];
const reason = 'Reviewed';

async function rareTurnsOfEntries(book) {
  const act = (caller, verb, entry, more = {}) => engine.actOnEntry(book, caller, { verb, target: { entry }, ...more });
  const enter = (form, followUp) => engine.actOnEntry(book, clerk, { verb: 'new', form, followUp });
  const form = { id: 'NO-W-KEPT', vendor: 'SURVEY', dueDate: '2026-09-01', lines };
  await enter(form, 'edit');
  await act(approver, 'return', form.id, { details: { reason } });
  await act(clerk, 'save', form.id, { form, followUp: 'edit' });
  await act(approver, 'approve', form.id);
  await act(approver, 'unapprove', form.id);
  for (const verb of ['hold', 'delete', 'undelete', 'schedule', 'edit']) await act(clerk, verb, form.id);
  await act(approver, 'approve', form.id);
  await act(clerk, 'run', form.id);
  await engine.putTicket(book, clerk, 'NO-W-KEPT', { count: 1, total: '1.00' });

  await enter({ id: 'RQ-E-LAPSING', lines: [{ ...lines[0], program: 'ROADS' }] }, 'run');
  await enter({ id: 'D2-W-LEASE2609', vendor: 'SURVEY', lines }, 'run');
  const lease = { recurring: 'LEASE', code: 'D2', division: 'W', vendor: 'SURVEY', start: '2026-09-01', day: 1, lines };
  await engine.putReference(book, admin, 'REPV', [{ ...lease, until: '2026-09-30' }]);
}

async function rareTurnsOfPaying(book) {
  const payer = { name: 'Example Agency', tin: '000479000' };
  await engine.putSettings(book, admin, { payer, ach: { routing: '011000015', companyId: '1000479000' } });
  const { run } = await engine.runPayments(book, controller, { date: '2026-09-15', through: '2026-09-15' });
  for (const file of ['positive-pay', 'ach']) await engine.fetchRunRecord(book, controller, run, file);
  const bank = { routing: '011000015', account: '5550001111', type: 'checking' };
  await engine.putReference(book, admin, 'VEND', [{ vendor: 'SURVEY', bank }]);
  await engine.confirmBankChange(book, controller, 'SURVEY');

  for (const adjustment of [
    { id: 'NO-W-KEPT', line: 1, category: 'rents' },
    { vendor: 'SURVEY', amount: '10.00', category: 'other' },
    { vendor: 'SURVEY', correction: { name: 'Example Surveys' } },
  ]) {
    await engine.adjustYear(book, tax, 2026, { ...adjustment, reason });
  }
  for (const decide of [freezeYear, reopenYear, freezeYear, markFiled])
    await engine.changeYear(book, tax, 2026, (session) => decide(session, 2026, reason));
  await engine.recordFilingFetched(book, tax, { year: 2026, form: 'MISC', format: 'pdf' });
}

async function rareTurnsOfTheBook(book) {
  await engine.signOut(book, await engine.signInWithToken(book, 'admin-token'));
  await engine.withdrawTokens(book, admin, 'eastern');
  await engine.putSettings(book, { ...admin, idempotency: { key: 'once', fingerprint: 'nothing' } }, {});
  for (const isClosed of [true, false]) await engine.setPeriod(book, controller, '2026-P01', isClosed);
  await engine.importFile(book, admin, {
    sha256: sha256('division\nE\n'),
    permissions: ['administer the book'],
    async *read() {
      yield { into: 'DVSN', row: 2, body: { division: 'E' } };
    },
  });
}

async function closeTheYear(book) {
  for (const { entry, status } of await rowsOf(book, engine.tableNamed('SUSF'))) {
    if (!['ACCPT', 'DELET'].includes(status))
      await engine.actOnEntry(book, clerk, { verb: 'delete', target: { entry } });
  }
  await engine.closeYear(book, controller, 2026);
}

async function main(folder) {
  // It fails if the folder is there: a stored book is never made again.
  mkdirSync(folder);
  const keep = (name, content) => writeFileSync(join(folder, `${name}.br`), brotliCompressSync(content));
  const [data, runtime] = [mkdtempSync(join(tmpdir(), 'fisc-')), stoppedClock()];
  const book = await engine.Book.open(await engine.openStore({ data, book: 'main' }), { runtime });
  await furnish(book);
  for (const turns of [rareTurnsOfEntries, rareTurnsOfPaying, rareTurnsOfTheBook]) await turns(book);

  const office = new RandomOffice(new Chance(1), runtime);
  for (let step = 0; step < 500; step++, runtime.time += 3_600_000) await office.act(book);
  runtime.time = Date.parse('2026-12-15T12:00:00Z');
  await engine.runCycleIfDue(book);
  await closeTheYear(book);

  const { position, hash } = await book.store.checkpoint();
  const tables = await Promise.all(PUBLIC_TABLES.map(async (table) => [table.name, await rowsOf(book, table)]));
  keep('tables.json', JSON.stringify({ head: { position, hash }, tables: Object.fromEntries(tables) }));
  let log = '';
  for await (const batch of book.store.log.lines(0)) log += `${batch.join('\n')}\n`;
  keep('export.ndjson', log);
  await book.close();
  keep('main.sqlite', readFileSync(join(data, 'main.sqlite')));
  rmSync(data, { recursive: true });
}

void main(process.argv[2]);
