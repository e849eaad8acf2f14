import { Book, putReference, actOnEntry, REAL_RUNTIME } from '@fisc/engine';
import { openPlainSqlite } from '@fisc/sql';
import { RowCache } from '../../libs/engine/src/rows/cache';
import { SQL_TABLES } from '../../libs/engine/src/store/layout';
import { Store } from '../../libs/engine/src/store/store';

export const KEY = 'a key for tests, and for nothing else';
export const as = (user: string) => ({ user });

/** Real SQLite, in memory and on this thread. A `remote` one answers no read at once, as PostgreSQL does not. */
export async function memoryStore({ remote = false } = {}) {
  const database = await openPlainSqlite(':memory:', SQL_TABLES);
  const store = new Store(remote ? { ...database, readNow: undefined } : database);
  await store.prepare();
  return store;
}

/** A runtime whose clock moves only when told. */
export function stoppedClock(time = '2026-09-15T12:00:00.000Z') {
  const clock = { ...REAL_RUNTIME, time: Date.parse(time), now: () => clock.time };
  return clock;
}

/** NEW, its approval if it needs one, and `run`. It throws unless the entry is accepted. */
export async function accept(book: Book, form) {
  const target = { entry: form.id };
  const { status } = await actOnEntry(book, as('clerk'), { verb: 'new', form, followUp: 'edit' });
  if (status === 'PEND1') await actOnEntry(book, as('approver'), { verb: 'approve', target });
  const entry = await actOnEntry(book, as('clerk'), { verb: 'run', target });
  if (entry.status !== 'ACCPT') throw new Error(`Not accepted: ${JSON.stringify(entry)}`);
  return entry;
}

/** Two divisions, a fund that expires with 2026 and one that never does, and budgets that are soon spent. */
export async function furnish(book: Book) {
  await book.found(KEY, 'admin-token');
  await book.unlock(KEY);
  const put = (table, rows) => putReference(book, as('admin'), table, rows);
  await put('USER', [
    { user: 'clerk', roles: ['clerk'] },
    { user: 'eastern', roles: ['clerk'], divisions: ['E'] },
    { user: 'approver', roles: ['approver'], approvalLevels: [1] },
    { user: 'director', roles: ['approver'], approvalLevels: [1, 2] },
    { user: 'controller', roles: ['controller'] },
    { user: 'allround', roles: ['clerk', 'approver', 'controller'], approvalLevels: [1, 2] },
    { user: 'tax', roles: ['tax'] },
    { user: 'auditor', roles: ['auditor'] },
  ]);
  await put('DVSN', [{ division: 'E' }, { division: 'W' }]);
  await put('FUND', [
    { bfy: 2026, fund: 'OPS' },
    { bfy: 2026, fund: 'CAP', lastYear: null, controls: { ALLT: 'override' } },
  ]);
  await put('PGMT', [
    { program: 'DAMS', fund: 'CAP', division: 'W' },
    { program: 'ROADS', fund: 'OPS', division: 'E' },
    { program: 'PARKS', fund: 'OPS', division: 'W' },
  ]);
  await put('BOCT', [{ boc: '25', category1099: 'services' }, { boc: '26' }, { boc: '4310' }]);
  await put('VEND', [
    { vendor: 'GRAVEL', ownership: 'corporation', tin: '000110001', tinType: 'EIN' },
    { vendor: 'SURVEY', ownership: 'partnership', tin: '000110002', tinType: 'EIN' },
  ]);
  await put('DOCT', [{ code: 'M1', approvals: ['2000.00', '4000.00'] }]);

  const budgets = { AA: '90000.00', PA: '80000.00', BE: '70000.00', BL: '60000.00' };
  for (const [code, amount] of Object.entries(budgets)) {
    const lines = ['DAMS', 'ROADS', 'PARKS'].map((program) => ({ program, bfy: 2026, amount }));
    await accept(book, { id: `${code}-E-OPEN`, date: '2025-10-01', lines });
  }
}

/** A furnished book. Its cache is tiny, so that rows are forever being dropped and read again. */
export async function memoryBook({ remote = false, runtime = stoppedClock() } = {}) {
  const book = await Book.open(await memoryStore({ remote }), { runtime, cache: new RowCache(25) });
  await furnish(book);
  return book;
}
