import { revisionsOf, type BookEvent, type Books } from '@fisc/domain';
import { accounts } from './accounts';
import { assets } from './assets';
import { audit } from './audit';
import { book } from './book';
import { budget } from './budget';
import { crossReferences } from './cross-references';
import { documents } from './documents';
import { form1099 } from './form-1099';
import { imports } from './imports';
import { items } from './items';
import { journal } from './journal';
import { ledger } from './ledger';
import { messages } from './messages';
import { openItems } from './open-items';
import { payments } from './payments';
import type { Projection, Rows } from './projection';
import { projects } from './projects';
import { receivables } from './receivables';
import { records } from './records';
import { recurring } from './recurring';
import { periods } from './periods';
import { receipts } from './receipts';
import { tokens } from './tokens';
import { reference } from './reference';
import { suspense } from './suspense';
import { isPublic, type Table } from './table';
import { vouchers } from './vouchers';
import { years } from './years';

/** In the order in which they see an event. One may read the rows of those before it. */
export const PROJECTIONS: readonly Projection[] = [
  book,
  periods,
  tokens,
  receipts,
  audit,
  suspense,
  documents,
  openItems,
  vouchers,
  journal,
  receivables,
  budget,
  crossReferences,
  ledger,
  years,
  reference,
  items,
  projects,
  records,
  assets,
  recurring,
  payments,
  form1099,
  messages,
  accounts,
  imports,
];

export const TABLES: readonly Table[] = PROJECTIONS.flatMap((projection) => projection.tables);
export const PUBLIC_TABLES = TABLES.filter(isPublic);

/** By its name or its alias, in any case. */
export function findTable(name: string): Table | undefined {
  return PUBLIC_TABLES.find((table) => table.name === name.toUpperCase() || table.alias === name.toLowerCase());
}

export function project(event: BookEvent, rows: Rows, books: Books): void {
  const step = { event, rows, books, revisions: revisionsOf(books, event) };
  for (const projection of PROJECTIONS) projection.apply(step);
}
