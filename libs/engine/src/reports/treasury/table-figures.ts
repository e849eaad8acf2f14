import { plus, present, ZERO, type DocumentLine, type Money, type TableFigure } from '@fisc/domain';
import { ASSETS, BILL_LINES, LIVE_ESTIMATES, VOUCHERS } from '@fisc/projections';
import type { Past } from '../../queries/past';
import { fundKey, pagesIn, type FundFilter, type Scope } from './reading';
import { allotmentsThrough } from './status-of-funds';

/** By `fundKey`. */
export type TableFigures = ReadonlyMap<string, ReadonlyMap<TableFigure, Money>>;

async function* linesOf(past: Past, pages: AsyncIterable<{ id: string }[]>): AsyncIterable<DocumentLine[]> {
  for await (const page of pages) {
    const documents = await past.read(({ books }) => page.map(({ id }) => books.document(id)));
    yield documents.flatMap((document) => present(document, 'a listed document').lines);
  }
}

/** What the tables that the ledger ties to hold of each fund. */
export async function tableFiguresOf(scope: Scope): Promise<TableFigures> {
  const { past, funds } = scope;
  const figures = new Map<string, Map<TableFigure, Money>>();
  function count(fund: Required<FundFilter>, figure: TableFigure, amount: Money): void {
    if (amount === ZERO) return;
    const ofFund = figures.get(fundKey(fund)) ?? new Map<TableFigure, Money>();
    figures.set(fundKey(fund), ofFund.set(figure, plus(ofFund.get(figure) ?? ZERO, amount)));
  }

  for (const allotment of await allotmentsThrough(scope)) {
    for (const figure of ['committed', 'obligated', 'expended'] as const) count(allotment, figure, allotment[figure]);
  }
  for await (const lines of linesOf(past, pagesIn(past, VOUCHERS, { status: 'open' }))) {
    for (const { coding, amount } of lines) count(coding, 'unpaid', amount);
  }
  for await (const lines of linesOf(past, pagesIn(past, LIVE_ESTIMATES, {}))) {
    for (const { coding, amount, type } of lines) if (type === 'DE') count(coding, 'unpaid', amount);
  }
  for await (const lines of pagesIn(past, BILL_LINES, funds)) {
    for (const line of lines) count(line, 'outstanding', line.outstanding);
  }
  for await (const assets of pagesIn(past, ASSETS, { ...funds, status: 'active', capitalised: true })) {
    for (const asset of assets) {
      count(asset, 'cost', asset.cost);
      count(asset, 'depreciation', asset.depreciation);
    }
  }
  return figures;
}
