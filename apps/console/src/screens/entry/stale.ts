import type { EntryView, FormField } from '@fisc/client';
import { differencesBetween, type Difference } from './differences';
import { contentOf, draftOf, rowsOf, type Draft } from './draft';
import { retyped, type Keyed } from './keyed';
import { LINES, type List } from './layout';
import { blankRows, isBlank, type Row } from './rows';

/** What differs in the content of two versions of an entry. */
export const differencesOf = (earlier: EntryView, later: EntryView): Difference[] =>
  differencesBetween(contentOf(earlier), contentOf(later));

const changes = (fields: readonly FormField[], mine: Keyed, base: Keyed): [string, string][] =>
  fields.flatMap(({ name }): [string, string][] => {
    const text = mine.typed[name] ?? '';
    return text === (base.typed[name] ?? '') ? [] : [[name, text]];
  });

function mergedRows(list: List, mine: readonly Row[], base: readonly Row[], theirs: readonly Row[]): readonly Row[] {
  const isSame = (row: Row, old: Row | undefined): boolean => !!old && changes(list.fields, row, old).length === 0;
  if (mine.length === base.length && mine.every((row, at) => isSame(row, base[at]))) return theirs;
  // Only lines have numbers by which to match them.
  if (list.name !== LINES) return mine;

  const numbered = (rows: readonly Row[]): Map<unknown, Row> => new Map(rows.map((row) => [row.typed.line, row]));
  const [myRows, baseRows, theirRows] = [numbered(mine), numbered(base), numbered(theirs)];
  const merged = theirs.flatMap((row) => {
    const [own, old] = [myRows.get(row.typed.line), baseRows.get(row.typed.line)];
    if (!old) return row;
    return own ? retyped(row, Object.fromEntries(changes(list.fields, own, old))) : [];
  });
  for (const row of mine) {
    const [old, isTaken] = [baseRows.get(row.typed.line), theirRows.has(row.typed.line)];
    if (isBlank(list, row) || (old && (isTaken || isSame(row, old)))) continue;
    merged.push(isTaken ? retyped(row, blankRows(list, [...merged, ...mine])[0]?.typed ?? {}) : row);
  }
  return merged;
}

/** A newer version with only the user's own changes laid over it, for them to look at before they save. */
export function carriedOver(mine: Draft, newer: Draft): Draft {
  if (!mine.entry || !newer.entry) return mine;
  const { original, basis, items } = mine;
  const base = draftOf(mine.layout, contentOf(mine.entry), { entry: mine.entry, basis, items });
  const theirs = draftOf(newer.layout, contentOf(newer.entry), { entry: newer.entry, original, basis, items });
  const rows = theirs.layout.lists.map((list): [string, readonly Row[]] => [
    list.name,
    mergedRows(list, rowsOf(mine, list.name), rowsOf(base, list.name), rowsOf(theirs, list.name)),
  ]);
  const header = retyped(theirs.header, Object.fromEntries(changes(mine.layout.header, mine.header, base.header)));
  return { ...theirs, header, rows: Object.fromEntries(rows) };
}
