import type { AsOf, FiscClient } from '@fisc/client';
import { compareAmounts, minus, sizeOf, sumOf } from '../../data/amounts';
import { type Coding, type Figure, type Level } from '../../data/levels';
import { readRows, type Rows } from '../../data/reading';

/** What one document puts into a figure. */
export interface Share {
  readonly id: string;
  readonly amount: string;
}

/** One for each document whose parts do not cancel out, the largest first. */
function byDocument(parts: readonly Share[]): Share[] {
  const totals = new Map<string, string>();
  for (const { id, amount } of parts) totals.set(id, sumOf([totals.get(id) ?? '0', amount], String));
  return [...totals]
    .map(([id, amount]) => ({ id, amount }))
    .filter(({ amount }) => amount !== '0.00')
    .sort((a, b) => compareAmounts(sizeOf(b.amount), sizeOf(a.amount)));
}

function joined(lists: readonly Rows<Share>[]): Rows<Share> {
  return { rows: byDocument(lists.flatMap(({ rows }) => rows)), isCut: lists.some(({ isCut }) => isCut) };
}

function mapped<Row extends { id: string }>({ rows, isCut }: Rows<Row>, amountOf: (row: Row) => string): Rows<Share> {
  return { rows: rows.map((row) => ({ id: row.id, amount: amountOf(row) })), isCut };
}

/** The documents that make up a figure of a budget row. One that is used up has no part in it any more. */
export async function readShares(
  client: FiscClient,
  at: AsOf,
  level: Level,
  key: Coding,
  figure: Figure,
): Promise<Rows<Share>> {
  const where = (more = {}): AsOf & { filters: Coding } => ({ filters: { ...key, ...more }, ...at });
  const readers = {
    budgeted: async () => mapped(await readRows(client, 'BUDL', where({ level })), (row) => row.amount),
    reimbursed: async () =>
      level === 'SAIN'
        ? joined([])
        : mapped(await readRows(client, 'CRLT', where({ type: 'RM' })), (row) => row.amount),
    committed: async () => mapped(await readRows(client, 'REQL', where()), (row) => row.outstanding),
    obligated: async () =>
      joined([
        mapped(await readRows(client, 'OBLL', where()), (row) => row.outstanding),
        mapped(await readRows(client, 'JVLT', where({ type: 'UN' })), (row) => row.amount),
      ]),
    expended: async () => mapped(await readRows(client, 'SPDX', where()), (row) => row.expended),
  };
  if (figure !== 'available') return joined([await readers[figure]()]);
  const [budgeted, reimbursed, ...spent] = await Promise.all([
    readers.budgeted(),
    readers.reimbursed(),
    readers.committed(),
    readers.obligated(),
    readers.expended(),
  ]);
  return joined([budgeted, reimbursed, ...spent.map((list) => mapped(list, ({ amount }) => minus('0', amount)))]);
}
