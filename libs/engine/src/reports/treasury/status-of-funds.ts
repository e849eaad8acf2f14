import { minus, plus, spending, sumOf, LEVEL_FACTS, type AllotmentStatus } from '@fisc/domain';
import { ALLOTMENT_PERIODS } from '@fisc/projections';
import { pagesIn, runsOf, type Scope } from './reading';

/** Each allotment from its beginning through the period. It reads a row a period, however many documents there are. */
export async function allotmentsThrough({ past, period, funds }: Scope): Promise<AllotmentStatus[]> {
  const allotments: AllotmentStatus[] = [];
  const pages = pagesIn(past, ALLOTMENT_PERIODS, funds);
  for await (const run of runsOf(pages, (row) => JSON.stringify(LEVEL_FACTS.ALLT.key.map((field) => row[field])))) {
    const rows = run.filter((row) => row.period <= period);
    if (rows.length === 0) continue;
    const { bfy, fund, division, org, program } = run[0];
    const figures = {
      budgeted: sumOf(rows, (row) => row.budgeted),
      reimbursed: sumOf(rows, (row) => row.reimbursed),
      committed: sumOf(rows, (row) => row.committed),
      obligated: sumOf(rows, (row) => row.obligated),
      expended: sumOf(rows, (row) => row.expended),
    };
    const available = minus(plus(figures.budgeted, figures.reimbursed), spending(figures));
    allotments.push({ bfy, fund, division, org, program, ...figures, available });
  }
  return allotments;
}
