import { type Books, NONE, NOTHING_SPENT, UNTOUCHED_YEAR, yearOf } from '@fisc/domain';
import { ASSETS } from './assets';
import { bookRow } from './book';
import { BUDGET } from './budget';
import { DOCUMENTS, INVOICES } from './documents';
import { FORM_WARNINGS, PAID_LINES, RECODINGS, TALLIES, TAX_YEARS } from './form-1099/tables';
import { STOCK_ON_HAND } from './items/tables';
import { PAID_VOUCHERS, PAYEES, PAYMENT_RUNS, PAYMENTS, RUN_PAYMENTS } from './payments/tables';
import { PERIODS } from './periods';
import type { RowReader } from './projection';
import { PROJECT_BALANCES } from './projects';
import { receivablesOver } from './receivables';
import { RECURRING_AUTHORS } from './recurring';
import { readReference } from './reference';
import { DOCUMENT_TYPES, INTEREST_RATES, USERS } from './reference/tables';
import { SUSPENSE } from './suspense';
import { BATCHES } from './suspense/batches';
import { SEQUENCES, TAKEN_IDS } from './suspense/numbers';
import { fiscalYearsOver } from './years';

/** Answers the domain's questions from the tables. */
export function booksOver(rows: RowReader): Books {
  return {
    ...fiscalYearsOver(rows),
    settings: () => bookRow(rows).settings,
    reference: (table, key) => readReference(rows, table, key),
    users: () => rows.list(USERS, {}),
    documentTypes: () => rows.list(DOCUMENT_TYPES, {}),
    entry: (entry) => rows.get(SUSPENSE, { entry })?.state,
    batch(batch) {
      const row = rows.get(BATCHES, { batch });
      if (!row) return undefined;
      const { count, total, ticketCount, ticketTotal } = row;
      const ticket = ticketCount === null || ticketTotal === null ? null : { count: ticketCount, total: ticketTotal };
      return { count, total, ticket };
    },
    document: (id) => rows.get(DOCUMENTS, { id })?.document,
    budgetRow: (level, coding) => rows.get(BUDGET[level], coding),
    spentOn: (project) => rows.get(PROJECT_BALANCES, { project }) ?? NOTHING_SPENT,
    issued: (stock) => rows.get(STOCK_ON_HAND, { stock })?.issued ?? NONE,
    documentsInvoiced: (vendor, invoice) => rows.get(INVOICES, { vendor, invoice })?.documents ?? [],
    lastIssued: (prefix) => rows.get(SEQUENCES, { prefix })?.last ?? 0,
    isTaken: (id) => rows.get(TAKEN_IDS, { id }) !== undefined,
    isClosed: (period) =>
      yearOf(period) <= bookRow(rows).closedThrough || (rows.get(PERIODS, { period })?.closed ?? false),
    hasPostings: () => bookRow(rows).hasPostings,
    timetable: () => bookRow(rows).timetable,
    recurringState: (recurring) => rows.get(RECURRING_AUTHORS, { recurring }),

    asset: (number) => rows.get(ASSETS, { number }),

    interestRates: () => rows.list(INTEREST_RATES, {}),
    paymentRun: (run) => rows.get(PAYMENT_RUNS, { run })?.state,
    payment: (payment) => rows.get(PAYMENTS, { payment })?.state,
    paymentIn(run, vendor) {
      const key = rows.get(RUN_PAYMENTS, { run, vendor });
      return key && rows.get(PAYMENTS, key)?.state;
    },
    vouchersPaidBy: (payment) => rows.list(PAID_VOUCHERS, { payment }).map((row) => row.id),
    bankChangedBy: (vendor) => rows.get(PAYEES, { vendor })?.bankChangedBy ?? [],

    taxYear: (year) => rows.get(TAX_YEARS, { year }) ?? UNTOUCHED_YEAR,
    lacksBoxRules: (year) => rows.list(FORM_WARNINGS, { year, code: 'NO_RULES' }).length > 0,
    isPaidIn: (year, id, line) => rows.get(PAID_LINES, { year, id, line }) !== undefined,
    recoding({ id, entered }, line) {
      const row = rows.get(RECODINGS, { id, line });
      return row?.entered === entered ? row.category : undefined;
    },
    identityCorrection: (year, vendor) => rows.get(TALLIES, { year, vendor })?.correction ?? null,

    ...receivablesOver(rows),
  };
}
