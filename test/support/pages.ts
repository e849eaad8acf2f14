import { readPage } from '@fisc/engine';

export const auditor = { user: 'auditor', roles: ['auditor'] };

/** Every matching row, as an auditor pages through them. */
export async function rowsOf(book, table, query = {}) {
  const rows = [];
  for (let cursor; cursor !== null;) {
    const page = await readPage(book, auditor, table, { limit: 1000, ...query, cursor });
    rows.push(...page.rows);
    cursor = page.next;
  }
  return rows;
}

/** Every line of a log, after a position. */
export async function linesOf(log, after = 0): Promise<string[]> {
  const all = [];
  for await (const lines of log.lines(after)) all.push(...lines);
  return all;
}
