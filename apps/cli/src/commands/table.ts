import { SYSTEM } from '@fisc/domain';
import { exportTable, inspecting, Pasts, REAL_RUNTIME, tableNamed, type Location } from '@fisc/engine';
import type { Sheet } from '@fisc/formats';
import { connect } from '../connect';
import { printSheet, type PrintFormat } from '../print-sheet';

export interface TableOptions extends Location {
  readonly url?: string;
  readonly asOf?: string;
  readonly format: PrintFormat;
  readonly follow?: boolean;
}

type Filters = Record<string, string>;

function filtersOf(terms: readonly string[]): Filters {
  const filters = new Map<string, string>();
  for (const term of terms) {
    const [, column, value = ''] = /^([^=]+)=(.*)$/s.exec(term) ?? [];
    if (column === undefined) throw new Error(`${JSON.stringify(term)} is not a filter. Write column=value.`);
    if (filters.has(column)) throw new Error(`${column} may be given only once.`);
    filters.set(column, value);
  }
  return Object.fromEntries(filters);
}

/** Whoever can open the book's file can read all of it, as an auditor may. */
function fromBook(name: string, filters: Filters, options: TableOptions): Promise<void> {
  return inspecting(options, async (store) => {
    const book = { store, pasts: new Pasts(store, REAL_RUNTIME) };
    const query = { filters, asOf: options.asOf };
    await printSheet(
      await exportTable(book, { ...SYSTEM, roles: ['auditor'] }, tableNamed(name), query),
      options.format,
    );
  });
}

async function fromServer(url: string, name: string, filters: Filters, options: TableOptions): Promise<void> {
  const { asOf, format, follow } = options;
  const client = connect(url);
  const table = await client.describe(name);
  // The server would take `limit=5` or `after=5` for one of its own parameters.
  const stray = Object.keys(filters).find((column) => !table.columns.includes(column));
  if (stray) throw new Error(`${stray} is not a column of ${table.name}, which has ${table.columns.join(', ')}.`);
  // A file's heading is written before its first row is asked for, and a refusal should leave no file.
  await client.page(name, { filters, asOf, limit: 1 });

  const printing = new AbortController();
  const { signal } = printing;
  async function* rows(): Sheet['pages'] {
    for await (const page of client.pages(name, { filters, asOf, signal })) yield page.rows;
  }
  async function* changes(): Sheet['pages'] {
    for await (const messages of client.pullChanges(name, { filters, signal })) {
      yield messages.flatMap(({ position, rows, removed }) => [
        ...rows.map((row) => ({ asOf: position, removed: false, ...row })),
        ...removed.map((key) => ({ asOf: position, removed: true, ...key })),
      ]);
    }
  }

  const types = { ...(follow && { asOf: 'integer', removed: 'boolean' }), ...table.types };
  const columns = Object.entries(types).map(([name, type]) => ({ name, type }));
  try {
    await printSheet({ name: table.name, columns, pages: follow ? changes() : rows() }, format);
  } finally {
    printing.abort();
  }
}

export function printTable(name: string, terms: readonly string[], options: TableOptions): Promise<void> {
  const filters = filtersOf(terms);
  const { url, follow, format } = options;
  if (follow && url === undefined) throw new Error('--follow needs a server: give --url, and not --data.');
  if (follow && format === 'xlsx') throw new Error('--follow never ends, so it cannot make an xlsx file.');
  return url === undefined ? fromBook(name, filters, options) : fromServer(url, name, filters, options);
}
