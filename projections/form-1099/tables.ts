import type { Category1099, Form1099, IdentityCorrection, Recipient, Tally, WarningCode } from '@fisc/domain';
import {
  boolean,
  choice,
  code,
  date,
  defineTable,
  hidden,
  integer,
  INTERNAL,
  json,
  money,
  optional,
  type RowOf,
  text,
  time,
  user,
} from '../table';

const readers = ['tax', 'auditor'] as const;
const category = optional(choice<Category1099>());
const box = { year: integer, recipient: code, form: choice<Form1099>('code'), box: text };

export const PAID_LINES = defineTable({
  name: 'T99L',
  alias: '1099-lines',
  about:
    'Each paid line, whether it goes on a 1099, and the rule that decided. Interest is line 0 of its voucher; ' +
    'an amount paid elsewhere has the ID `ADJ-` and its position.',
  key: ['year', 'id', 'line'],
  columns: {
    year: integer,
    id: code,
    line: integer,
    vendor: code,
    date: optional(date),
    boc: optional(code),
    amount: money,
    withheld: money,
    category,
    included: boolean,
    rule: integer,
    /** An adjustment's category or, failing that, the line's own. */
    chosen: hidden(category),
    withheldUnder: hidden(category),
  },
  indexes: ['vendor', 'boc'],
  readers,
});

export const FORM_BOXES = defineTable({
  name: 'T99F',
  alias: '1099-forms',
  about: "Each recipient's total in each box. Vendors with one TIN are one recipient.",
  key: ['year', 'recipient', 'form', 'box'],
  columns: {
    ...box,
    name: text,
    vendors: json<readonly string[]>(),
    tinLast4: optional(text),
    amount: money,
    reportable: boolean,
  },
  readers,
});

export const FORM_WARNINGS = defineTable({
  name: 'T99W',
  alias: '1099-warnings',
  about: 'What to look at before filing.',
  key: ['year', 'vendor', 'code'],
  columns: { year: integer, vendor: code, code: choice<WarningCode>('code'), text },
  readers,
});

export const FORM_CORRECTIONS = defineTable({
  name: 'T99C',
  alias: '1099-corrections',
  about: 'Each box that differs from what was filed. One that is not reportable counts as 0.00.',
  key: ['year', 'recipient', 'form', 'box'],
  columns: { ...box, name: text, filed: money, amount: money },
  readers,
});

export const TAX_YEARS = defineTable({
  name: 'T99Y',
  alias: '1099-years',
  about: 'The tax years that have ever been frozen, and how often each has been filed.',
  key: ['year'],
  columns: { year: integer, frozen: boolean, filings: integer, updatedBy: user, updatedAt: time },
  readers,
});

export const RECODINGS = defineTable({
  name: 'T99A',
  alias: '1099-recodings',
  about: "The latest adjustment of each line's category. It outlasts a void.",
  key: ['id', 'line'],
  columns: {
    id: code,
    line: integer,
    category: choice<Category1099>(),
    reason: text,
    updatedBy: user,
    updatedAt: time,
    /** It does not pass to another document entered under the same ID. */
    entered: hidden(integer),
  },
  readers,
});

export const TALLIES = defineTable({
  name: 'T99T',
  alias: '1099-tallies',
  about: "Each vendor's sums by category, and what was last shown of them.",
  key: ['year', 'vendor'],
  columns: {
    year: integer,
    vendor: code,
    tally: json<Tally>(),
    correction: optional(json<IdentityCorrection>()),
    recipient: optional(code),
    warnings: json<readonly WarningCode[]>(),
    /** Whether reference data changed while the year was frozen, so that its lines must be classified again. */
    isStale: boolean,
  },
  indexes: ['vendor'],
  readers: INTERNAL,
});

export const RECIPIENTS = defineTable({
  name: 'T99R',
  alias: '1099-recipients',
  about: "Each recipient's vendors, its forms as they stand, and its forms as they were filed.",
  key: ['year', 'recipient'],
  columns: { year: integer, recipient: code, vendors: json<readonly string[]>(), state: json<Recipient>() },
  readers: INTERNAL,
});

export type TallyRow = RowOf<typeof TALLIES>;
