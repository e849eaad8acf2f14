import type { Period } from '@fisc/domain';
import type { Row, Table } from '@fisc/projections';
import type { Past } from '../../queries/past';
import { pagesOf } from '../../queries/tables';

/** The funds that a report covers. */
export interface FundFilter {
  readonly bfy?: number;
  readonly fund?: string;
}

/** What every part of one report reads from. */
export interface Scope {
  readonly past: Past;
  readonly period: Period;
  readonly funds: FundFilter;
  /** The last fiscal year that is closed there, or 0. */
  readonly closedThrough: number;
}

export const fundKey = ({ bfy, fund }: Required<FundFilter>): string => `${bfy} ${fund}`;

export const pagesIn = <Shape>(past: Past, table: Table<Shape>, where: object): AsyncIterable<Shape[]> =>
  pagesOf(past, table as Table, { where: where as Row }) as AsyncIterable<Shape[]>;

/** Neighbouring rows of one key, so that only one run of them is ever in memory. */
export async function* runsOf<Shape>(
  pages: AsyncIterable<Shape[]>,
  keyOf: (row: Shape) => string,
): AsyncIterable<[Shape, ...Shape[]]> {
  let run: [Shape, ...Shape[]] | undefined;
  for await (const page of pages) {
    for (const row of page) {
      if (run && keyOf(run[0]) === keyOf(row)) {
        run.push(row);
        continue;
      }
      if (run) yield run;
      run = [row];
    }
  }
  if (run) yield run;
}
