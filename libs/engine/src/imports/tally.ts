import { type ImportOutcome, isPending, LIMITS, plus, type RowProblem, type Status, sumOf, ZERO } from '@fisc/domain';
import { type Consignment, type Fate, isItem, type Item } from './consignment';

/** How many lines are held in memory while they wait for the writer. */
const LINES_A_LOT = 500;

export const linesIn = (finding: Item | RowProblem): number =>
  1 +
  (isItem(finding) && finding.into === 'documents'
    ? (finding.body.lines?.length ?? 0) + (finding.body.items?.length ?? 0)
    : 0) +
  (isItem(finding) ? (finding.with?.reduce((lines, item) => lines + linesIn(item), 0) ?? 0) : 0);

export async function* inLots(findings: AsyncIterable<Item | RowProblem>): AsyncIterable<(Item | RowProblem)[]> {
  let [lot, lines]: [(Item | RowProblem)[], number] = [[], 0];
  for await (const finding of findings) {
    lot.push(finding);
    lines += linesIn(finding);
    if (lines < LINES_A_LOT) continue;
    yield lot;
    [lot, lines] = [[], 0];
  }
  if (lot.length > 0) yield lot;
}

/** Counts what comes of a file, in the file's order. */
export class Tally {
  /** The entries whose statuses have yet to be counted. */
  readonly waiting: string[] = [];
  private readonly counts: ImportOutcome = {
    created: 0,
    accepted: 0,
    rejected: 0,
    pending: 0,
    skipped: 0,
    total: ZERO,
    problems: [],
    problemCount: 0,
  };

  constructor(private readonly consignment: Consignment) {}

  /** `fates` are those of the lot's items. */
  add(lot: readonly (Item | RowProblem)[], fates: readonly Fate[]): void {
    let next = 0;
    for (const finding of lot) {
      const fate = isItem(finding) ? fates[next++] : undefined;
      if (isItem(finding)) this.item(finding, fate);
      else if (finding.skips === undefined) this.problem(finding.row, finding.text);
      else this.counts.skipped += finding.skips;
      this.consignment.note?.(finding, fate);
    }
  }

  count(status: Status | undefined): void {
    if (status === 'ACCPT') this.counts.accepted++;
    else if (status === 'REJCT') this.counts.rejected++;
    else if (status && isPending(status)) this.counts.pending++;
  }

  outcome(): ImportOutcome {
    return { ...this.counts, report: this.consignment.report?.() };
  }

  private problem(row: number, text: string): void {
    if (this.counts.problemCount++ < LIMITS.importProblems) this.counts.problems.push({ row, text });
  }

  private item(item: Item, fate: Fate | undefined): void {
    const { counts } = this;
    if (!fate) return;
    if (fate.is === 'refused') {
      const { field = '', message } = fate.refusal;
      this.problem(item.rowOf?.(field) ?? item.row, message);
      return;
    }
    counts[fate.is]++;
    item.with?.forEach((other, at) => this.item(other, fate.with?.[at]));
    if (fate.is === 'skipped') return;
    if (fate.isWaiting && fate.entry) this.waiting.push(fate.entry);
    else this.count(fate.status);
    if (item.into !== 'documents' || item.body.action === 'X') return;
    const { asset, lines = [] } = item.body;
    counts.total = plus(counts.total, fate.net ?? asset?.cost ?? sumOf(lines, (line) => line.amount ?? ZERO));
  }
}
