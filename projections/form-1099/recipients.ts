import {
  type Books,
  boxDifferences,
  boxesOf,
  type Identity,
  identityOf,
  present,
  type Recipient,
  recipientOf,
  type RuleFor,
  WARNINGS,
  warningsOf,
} from '@fisc/domain';
import type { Rows } from '../projection';
import type { Row, RowOf, Table } from '../table';
import { FORM_BOXES, FORM_CORRECTIONS, FORM_WARNINGS, RECIPIENTS, TALLIES, type TallyRow } from './tables';

type RecipientRow = RowOf<typeof RECIPIENTS>;

/** Replaces a few rows by a few others, writing only those that differ. */
function replace<Shape extends Row>(
  rows: Rows,
  table: Table<Shape>,
  before: readonly Shape[],
  after: readonly Shape[],
): void {
  const keyOf = (row: Shape): string => JSON.stringify(table.key.map((column) => row[column]));
  const old = new Map(before.map((row) => [keyOf(row), row]));
  for (const row of after) {
    if (JSON.stringify(old.get(keyOf(row))) !== JSON.stringify(row)) rows.put(table, row);
    old.delete(keyOf(row));
  }
  for (const row of old.values()) rows.remove(table, row);
}

function boxRows(year: number, state: Recipient | undefined): RowOf<typeof FORM_BOXES>[] {
  if (!state) return [];
  const { recipient, identity, boxes } = state;
  const tinLast4 = identity.tin?.last4 ?? null;
  return boxes.map(({ form, box, vendors, amount, reportable }) => ({
    year,
    recipient,
    form,
    box,
    name: identity.name,
    vendors,
    tinLast4,
    amount,
    reportable,
  }));
}

function correctionRows(
  year: number,
  state: Recipient | undefined,
  isFiled: boolean,
): RowOf<typeof FORM_CORRECTIONS>[] {
  if (!state || !isFiled) return [];
  const { recipient, identity, boxes, filed } = state;
  return boxDifferences(filed?.boxes ?? [], boxes).map((difference) => ({
    year,
    recipient,
    name: identity.name,
    ...difference,
  }));
}

const identityFor = (books: Books, { vendor, correction }: TallyRow): Identity =>
  identityOf(present(books.reference('VEND', { vendor }), vendor), correction);

function showWarnings(rows: Rows, member: TallyRow, warnings: TallyRow['warnings']): void {
  const { year, vendor } = member;
  const rowsOf = (codes: TallyRow['warnings']): RowOf<typeof FORM_WARNINGS>[] =>
    codes.map((code) => ({ year, vendor, code, text: WARNINGS[code] }));
  if (warnings.join() === member.warnings.join()) return;
  replace(rows, FORM_WARNINGS, rowsOf(member.warnings), rowsOf(warnings));
  rows.put(TALLIES, { ...member, warnings });
}

function showRecipient(rows: Rows, books: Books, { year, recipient, vendors }: Omit<RecipientRow, 'state'>): void {
  // The IRS publishes a year's thresholds late. Until an admin has them, last year's give a working figure.
  const ruleFor: RuleFor = (category) => {
    const rule = books.reference('BOXT', { year, category }) ?? books.reference('BOXT', { year: year - 1, category });
    return rule?.active ? rule : undefined;
  };
  const members = vendors.map((vendor) => present(rows.get(TALLIES, { year, vendor }), `the tally of ${vendor}`));
  const boxes = boxesOf(members, ruleFor);
  for (const member of members) {
    showWarnings(rows, member, warningsOf(member, identityFor(books, member), boxes, ruleFor));
  }

  const before = rows.get(RECIPIENTS, { year, recipient })?.state;
  const filed = before?.filed ?? null;
  // Of several vendors, the form names one that an adjustment has corrected, else the one that it was filed under (a new
  // name would take a two-step correction), else the first with anything on it.
  const named =
    members.find((member) => member.correction) ??
    members.find((member) => identityFor(books, member).name === filed?.identity.name) ??
    members.find(({ vendor }) => boxes.some((box) => box.vendors.includes(vendor)));
  const identity = named ? identityFor(books, named) : filed?.identity;
  const state = { recipient, identity: identity ?? NOBODY, boxes, filed };
  rows.put(RECIPIENTS, { year, recipient, vendors, state });

  const isFiled = books.taxYear(year).filings > 0;
  replace(rows, FORM_BOXES, boxRows(year, before), boxRows(year, state));
  replace(rows, FORM_CORRECTIONS, correctionRows(year, before, isFiled), correctionRows(year, state, isFiled));
}

const NOBODY: Identity = { name: '', address: null, tin: null, tinType: null, ownership: null };

/** Works out again the forms and warnings of the recipients that these vendors belong to, or have just left. */
export function showRecipients(rows: Rows, books: Books, tallies: readonly TallyRow[]): void {
  const affected = new Map<string, { year: number; recipient: string; vendors: Set<string> }>();
  const vendorsOf = (year: number, recipient: string): Set<string> => {
    const key = `${year} ${recipient}`;
    const found = affected.get(key) ?? {
      year,
      recipient,
      vendors: new Set(rows.get(RECIPIENTS, { year, recipient })?.vendors),
    };
    affected.set(key, found);
    return found.vendors;
  };
  for (const tally of tallies) {
    const recipient = recipientOf(tally.vendor, identityFor(books, tally));
    if (tally.recipient !== null) vendorsOf(tally.year, tally.recipient).delete(tally.vendor);
    vendorsOf(tally.year, recipient).add(tally.vendor);
    if (recipient !== tally.recipient) rows.put(TALLIES, { ...tally, recipient });
  }
  for (const { year, recipient, vendors } of affected.values())
    showRecipient(rows, books, { year, recipient, vendors: [...vendors].sort() });
}

/** Takes the forms as they stand for the ones that were filed, so that nothing differs from them. */
export function keepAsFiled(rows: Rows, year: number, wasFiled: boolean): void {
  for (const row of rows.list(RECIPIENTS, { year })) {
    const { identity, boxes } = row.state;
    replace(rows, FORM_CORRECTIONS, correctionRows(year, row.state, wasFiled), []);
    rows.put(RECIPIENTS, { ...row, state: { ...row.state, filed: { identity, boxes } } });
  }
}
