import type { Books } from '../books';
import { lastDayOf, monthsBetween, type Period, periodOf, yearOf } from '../calendar';
import type { Fact } from '../events';
import { ledgerLinesOf } from '../ledger/lines';
import { fromCents, isPositive, min, minus, type Money, plus, sumOf, toCents, ZERO } from '../money';
import { type Asset, capitalCost } from './asset';

export const DEPRECIATION_TERMS = [
  ...(['status', 'capitalised', 'cost', 'booked', 'salvage'] as const),
  ...(['lifeMonths', 'inService', 'depreciation'] as const),
];
type Terms = Pick<Asset, (typeof DEPRECIATION_TERMS)[number]>;

/** What one period's close charged to one asset. */
export interface DepreciationCharge {
  readonly number: string;
  readonly amount: Money;
}

/**
 * The total to a period's end: straight line, in whole months after that of `inService`, rounded half up. Cost that
 * was booked in a later year is left out, since this year's ledger will never have it.
 */
export function depreciationTo(asset: Terms, period: Period, startMonth: number): Money {
  const { lifeMonths, inService } = asset;
  if (lifeMonths === null || inService === null) return ZERO;
  const booked = sumOf(Object.entries(asset.booked), ([fy, amount]) => (Number(fy) <= yearOf(period) ? amount : ZERO));
  const base = minus(min(capitalCost(asset), booked), asset.salvage);
  const months = Math.min(lifeMonths, monthsBetween(periodOf(inService, startMonth), period));
  if (months <= 0 || !isPositive(base)) return ZERO;
  const life = BigInt(lifeMonths);
  return fromCents((2n * toCents(base) * BigInt(months) + life) / (2n * life));
}

/** Only what the total lacks, so closing a period again, or an earlier one after it, charges nothing. */
export function depreciationDue(asset: Terms, period: Period, startMonth: number): Money {
  const due = minus(depreciationTo(asset, period, startMonth), asset.depreciation);
  return asset.status === 'active' && isPositive(due) ? due : ZERO;
}

/**
 * Depreciates these assets through an open period, or one that a year's close has just shut. The ledger takes one
 * pair of lines for each fund.
 */
export function depreciate(books: Books, numbers: Iterable<string>, period: Period): Fact | undefined {
  const isOwedByClose = books.fiscalYear(yearOf(period))?.undepreciated.includes(period);
  if (books.isClosed(period) && !isOwedByClose) return undefined;
  const startMonth = books.settings().fiscalYearStartMonth;
  const assets: DepreciationCharge[] = [];
  const funds = new Map<string, { coding: Asset; amount: Money }>();
  for (const number of new Set(numbers)) {
    const asset = books.asset(number);
    const amount = asset ? depreciationDue(asset, period, startMonth) : ZERO;
    if (!asset || amount === ZERO) continue;
    assets.push({ number, amount });
    const fund = `${asset.bfy} ${asset.fund}`;
    funds.set(fund, { coding: asset, amount: plus(funds.get(fund)?.amount ?? ZERO, amount) });
  }
  if (assets.length === 0) return undefined;
  const account = { rule: 'depreciation' } as const;
  const postings = ledgerLinesOf([...funds.values()].map((charge, at) => ({ line: at + 1, account, ...charge })));
  const date = lastDayOf(period, startMonth);
  return { type: 'AssetsDepreciated', data: { date, period, effects: [], postings, assets } };
}
