import type { DocumentView } from '@fisc/client';
import { minus, readAmount, spell, sumOf } from '../../data/amounts';
import type { Nested } from '../../data/fields';
import type { Difference } from './differences';
import { retyped } from './keyed';
import { newRow, type Row } from './rows';

export type Line = DocumentView['lines'][number];
/** A document's lines by number: what a modification's new amounts are measured from. */
export type Basis = ReadonlyMap<number, Line>;

export const basisOf = ({ lines }: DocumentView): Basis => new Map(lines.map((line) => [line.line, line]));

export const standingOf = (basis: Basis | undefined, row: Row): Line | undefined => basis?.get(Number(row.typed.line));

const untouched = ({ line, amount }: Line): Row => newRow({ line: String(line), amount });
const byNumber = (a: Row, b: Row): number => Number(a.typed.line) - Number(b.typed.line);

/** Adds the document's lines that the rows leave out. */
function completed(rows: readonly Row[], basis: Basis): Row[] {
  const named = new Set(rows.map((row) => standingOf(basis, row)));
  return [...rows, ...[...basis.values()].filter((line) => !named.has(line)).map(untouched)].sort(byNumber);
}

function shifted(row: Row, by: string): Row {
  const amount = readAmount(row.typed.amount ?? '');
  return amount === undefined ? row : retyped(row, { amount: sumOf([amount, by], String) });
}

/** An entry holds differences, and the form shows the amounts that they lead to. */
export function withNewAmounts(rows: readonly Row[], basis: Basis): Row[] {
  const shown = rows.map((row) => shifted(row, standingOf(basis, row)?.amount ?? '0.00'));
  return completed(shown, basis);
}

/** What a row adds to its line, if its amount can be read. */
export function differenceOf(row: Row, basis: Basis | undefined): string | undefined {
  const amount = readAmount(row.typed.amount ?? '');
  return amount && minus(amount, standingOf(basis, row)?.amount ?? '0.00');
}

/** Whether a row leaves its line of the document just as it stands. */
export function isUntouched(row: Row, basis: Basis | undefined): boolean {
  const given = [...Object.keys(row.kept), ...Object.keys(row.typed).filter((name) => row.typed[name] !== '')];
  return (
    standingOf(basis, row) !== undefined &&
    differenceOf(row, basis) === '0.00' &&
    given.every((name) => name === 'line' || name === 'amount')
  );
}

export const asDifference = (record: Nested, row: Row, basis: Basis): Nested =>
  Object.assign({}, record, { amount: differenceOf(row, basis) });

const inWords = (amount: string | undefined): string => (amount === undefined ? 'No such line' : spell(amount));

/** The lines that these rows change and that somebody else has changed first. */
export function driftOf(rows: readonly Row[], basis: Basis, latest: Basis): Difference[] {
  return rows.flatMap((row) => {
    const [was, is] = [standingOf(basis, row)?.amount, standingOf(latest, row)?.amount];
    if (was === is || isUntouched(row, basis)) return [];
    return { what: `Line ${row.typed.line ?? ''}: Amount`, was: inWords(was), is: inWords(is) };
  });
}

export type Keeping = 'amounts' | 'differences';

/** The same rows measured from the document as it now stands. A new line whose number was taken gets another. */
export function remeasured(rows: readonly Row[], basis: Basis, latest: Basis, keeping: Keeping): Row[] {
  let last = Math.max(0, ...latest.keys(), ...rows.map(({ typed }) => Number(typed.line) || 0));
  const moved = rows.flatMap((row) => {
    const [was, is] = [standingOf(basis, row), standingOf(latest, row)];
    if (was?.amount === is?.amount) return row;
    if (isUntouched(row, basis)) return [];
    if (!was) return retyped(row, { line: String(++last) });
    return keeping === 'amounts' ? row : shifted(row, minus(is?.amount ?? '0.00', was.amount));
  });
  return completed(moved, latest);
}

export const isSameBasis = (a: Basis, b: Basis): boolean =>
  a.size === b.size && [...a].every(([number, { amount }]) => b.get(number)?.amount === amount);
