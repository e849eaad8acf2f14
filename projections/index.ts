export * from './all';
export { ASSET_CHANGES, assetChangeCount, ASSETS } from './assets';
export { bookRow, findBookRow } from './book';
export { booksOver } from './books';
export { BUDGET } from './budget';
export * from './budget/periods';
export { DOCUMENT_REFERENCES } from './cross-references';
export { DOCUMENTS } from './documents';
export * from './form-1099/tables';
export { loadedUnder, wasImported } from './imports';
export { LIVE_ESTIMATES } from './journal';
export { LEDGER_BALANCES } from './ledger';
export { COMMITMENT_LINES, OBLIGATIONS } from './open-items';
export * from './payments/tables';
export * from './projection';
export { keepReceipt, RECEIPTS } from './receipts';
export * from './receivables/tables';
export { BOX_RULES_TABLE, CROSS_WALK, DOCUMENT_TYPES, FUNDS, RECURRING_VOUCHERS, VENDORS } from './reference/tables';
export { SUSPENSE } from './suspense';
export {
  isPublic,
  shownColumns,
  type Column,
  type ColumnType,
  type Row,
  type RowOf,
  type ShownRowOf,
  type Table,
  type TableDescription,
} from './table';
export { TOKENS } from './tokens';
export { VOUCHERS } from './vouchers';
export { FISCAL_YEARS } from './years/table';

// The client types its rows by these declarations.
export type * from './accounts';
export type * from './audit/tables';
export type * from './budget';
export type * from './budget/lines';
export type * from './cross-references';
export type * from './items/tables';
export type * from './journal';
export type * from './ledger';
export type * from './messages';
export type * from './open-items';
export type * from './periods';
export type * from './projects';
export type * from './records';
export type * from './recurring';
export type * from './reference/tables';
export type * from './suspense/batches';
export type * from './vouchers';
