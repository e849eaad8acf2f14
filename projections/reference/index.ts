import type { ReferenceKey, ReferenceRecords, ReferenceTable, Vendor } from '@fisc/domain';
import type { Projection, RowReader } from '../projection';
import type { Row, RowOf, Table } from '../table';
import * as tables from './tables';

const { VENDORS } = tables;

/** A record is its own row, but for a vendor's, whose secrets must not be among the columns shown. */
const TABLES: { [T in ReferenceTable]: Table<T extends 'VEND' ? RowOf<typeof VENDORS> : ReferenceRecords[T]> } = {
  FUND: tables.FUNDS,
  DVSN: tables.DIVISIONS,
  ORGN: tables.ORGANISATIONS,
  PGMT: tables.PROGRAMS,
  BOCT: tables.OBJECT_CLASSES,
  RSRC: tables.REVENUE_SOURCES,
  VEND: VENDORS,
  DOCT: tables.DOCUMENT_TYPES,
  USER: tables.USERS,
  PPRT: tables.INTEREST_RATES,
  BOXT: tables.BOX_RULES_TABLE,
  ACXT: tables.CROSS_WALK,
  STCK: tables.STOCK,
  PROJ: tables.PROJECTS,
  REPV: tables.RECURRING_VOUCHERS,
};

function vendorRow(record: Vendor): RowOf<typeof VENDORS> {
  const { tin, bank, ...plain } = record;
  const masked = bank && { routing: bank.routing, accountLast4: bank.account.last4, type: bank.type };
  return { ...plain, tinLast4: tin?.last4 ?? null, bank: masked, record };
}

export function readReference<T extends ReferenceTable>(
  rows: RowReader,
  table: T,
  key: ReferenceKey<T>,
): ReferenceRecords[T] | undefined {
  const row = rows.get(TABLES[table] as Table, key as Row);
  return (table === 'VEND' ? row?.record : row) as ReferenceRecords[T] | undefined;
}

export const reference: Projection = {
  version: 1,
  tables: Object.values(tables),
  apply({ event, rows }) {
    if (event.type !== 'ReferenceChanged') return;
    const { table, after } = event.data;
    if (table === 'VEND') rows.put(VENDORS, vendorRow(after));
    else rows.put<object>(TABLES[table], after);
  },
};
