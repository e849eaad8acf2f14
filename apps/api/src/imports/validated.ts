import type { RowProblem } from '@fisc/domain';
import type { Item } from '@fisc/engine';
import { isParcel, type Finding, type Parcel } from '@fisc/formats';
import { Malformed, parse } from '../validation/parse';
import { DTOS } from './targets';

function validate(parcel: Parcel): (Item | RowProblem)[] {
  const { into, row, part, key, isHeld, rowOf, body } = parcel;
  const others = parcel.with?.flatMap(validate);
  const problems = others?.filter((other) => !('body' in other)) ?? [];
  try {
    const item = { into, row, part, key, isHeld, rowOf, with: others, body: parse(DTOS[into], body) } as Item;
    return problems.length > 0 ? problems : [item];
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const own = error.faults.map(({ field, text }) => ({
      row: rowOf?.(field) ?? row,
      text: `${field.replace(/^lines\[\d+\]\./, '')} ${text}.`,
    }));
    return [...own, ...problems];
  }
}

/** A parcel passes the same rules as the body of a request, or becomes its problems. */
export async function* validated(findings: AsyncIterable<Finding>): AsyncIterable<Item | RowProblem> {
  for await (const finding of findings) {
    if (isParcel(finding)) for (const result of validate(finding)) yield result;
    else yield finding;
  }
}
