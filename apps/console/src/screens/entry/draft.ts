import type { DocumentView, EntryForm, EntryView, ItemView } from '@fisc/client';
import { readAmount } from '../../data/amounts';
import { valueAt, type Typed } from '../../data/fields';
import { actionInWords } from '../../ui/labels';
import { keyedOf, recordOf, withValue, type Keyed } from './keyed';
import { ITEMS, LINES, type Layout, type List } from './layout';
import { asDifference, differenceOf, isUntouched, withNewAmounts, type Basis } from './modification';
import { blankRows, isBlank, rowOf, type Row } from './rows';
import { withStandingItems } from './standing-items';

/** An entry as it stands on the screen. */
export interface Draft {
  readonly layout: Layout;
  readonly header: Keyed;
  readonly rows: Readonly<Record<string, readonly Row[]>>;
  /** The version that it was read from. A new entry has none. */
  readonly entry?: EntryView;
  /** A new entry's `division`, `number` and `batch`. */
  readonly naming?: Typed;
  /** On an M or X that can still be run: its document, as it stood when the form was opened or the entry last acted on. */
  readonly original?: DocumentView;
  /** On a modification that can still be run. Its lines then show new amounts, not differences. */
  readonly basis?: Basis;
  /** On such a modification, the document's items. */
  readonly items?: readonly ItemView[];
}

const NOT_CONTENT: Record<Exclude<keyof EntryView, keyof EntryForm> | 'id' | 'batch', true> = {
  entry: true,
  id: true,
  batch: true,
  status: true,
  version: true,
  position: true,
  runOn: true,
  approvals: true,
  approvingDivision: true,
  messages: true,
  net: true,
  authors: true,
  createdBy: true,
  updatedBy: true,
  updatedAt: true,
};

export const contentOf = (entry: EntryView): EntryForm =>
  Object.fromEntries(Object.entries(entry).filter(([name]) => !(name in NOT_CONTENT)));

export const idOf = ({ entry, layout, naming = {} }: Draft): string =>
  entry?.id ?? [layout.type.code, naming.division?.trim(), naming.number?.trim()].join('-');

export const actionOf = ({ header }: Draft): string => (header.kept as EntryForm).action ?? 'E';

export function titleOf(draft: Draft): string {
  if (draft.entry) return draft.entry.entry;
  return actionOf(draft) === 'E' ? `New ${draft.layout.type.code}` : `${actionInWords(actionOf(draft))} ${idOf(draft)}`;
}

export const listOf = ({ layout }: Draft, name: string): List | undefined =>
  layout.lists.find((list) => list.name === name);
export const rowsOf = (draft: Draft, name: string): readonly Row[] => draft.rows[name] ?? [];
export const basisFor = (draft: Draft, list: List): Basis | undefined =>
  list.name === LINES ? draft.basis : undefined;

export const withRows = (draft: Draft, name: string, rows: readonly Row[]): Draft => ({
  ...draft,
  rows: { ...draft.rows, [name]: rows },
});

export function draftOf(
  layout: Layout,
  content: EntryForm,
  rest: Pick<Draft, 'entry' | 'naming' | 'original' | 'basis' | 'items'>,
): Draft {
  function read(list: List): Row[] {
    const rows = ((valueAt(content, list.name) ?? []) as object[]).map((record) => rowOf(list, record));
    if (list.name === ITEMS && rest.items) return withStandingItems(rows, rest.items);
    const isAlwaysKeyed = list === layout.lists[0] || layout.type.kind === 'issue';
    if (!isAlwaysKeyed) return rows;
    if (rest.basis && list.name === LINES) return withNewAmounts(rows, rest.basis);
    return rows.length === 0 && !rest.entry ? blankRows(list, rows) : rows;
  }
  const rows = Object.fromEntries(layout.lists.map((list) => [list.name, read(list)]));
  return { layout, header: keyedOf(layout.header, content), rows, ...rest };
}

/** The rows that a save sends, in its order. */
export const sentRows = (draft: Draft, list: List): Row[] =>
  rowsOf(draft, list.name).filter((row) => !isBlank(list, row) && !isUntouched(row, basisFor(draft, list)));

/** The lines that a modification's items may move. A difference of zero on one would contradict them. */
function pricedLines(draft: Draft): Set<number> {
  const list = listOf(draft, ITEMS);
  const items = list && sentRows(draft, list).length > 0 ? (draft.items ?? []) : [];
  return new Set(items.flatMap(({ line = 1, split }) => split?.map((part) => part.line) ?? line));
}

export function bodyOfDraft(draft: Draft): EntryForm {
  const priced = pricedLines(draft);
  let body = recordOf(draft.layout.header, draft.header);
  for (const list of draft.layout.lists) {
    const basis = basisFor(draft, list);
    const records = sentRows(draft, list).map((row) => {
      const record = recordOf(list.fields, row);
      if (!basis) return record;
      const isLeftToItems = differenceOf(row, basis) === '0.00' && priced.has(Number(row.typed.line));
      return isLeftToItems ? withValue(record, 'amount', undefined) : asDifference(record, row, basis);
    });
    body = withValue(body, list.name, records.length > 0 ? records : undefined);
  }
  return body;
}

/** What the server could not catch, in the form of its refusals: these cells are not sent as they are typed. */
export function unreadable(draft: Draft): { field: string; text: string }[] {
  const lines = listOf(draft, LINES);
  return (lines ? sentRows(draft, lines) : []).flatMap(({ typed: { line = '', amount = '' } }, at) => {
    if (line.trim() === '') return { field: `${LINES}[${at}].line`, text: 'is required' };
    if (amount.trim() === '' || readAmount(amount) !== undefined) return [];
    return { field: `${LINES}[${at}].amount`, text: 'must be an amount with at most two decimals, such as 1,250.00' };
  });
}
