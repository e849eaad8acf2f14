import { abnormalBalancesOf, type FundYear } from '@fisc/domain';

export function unclosedNotes(years: readonly FundYear[]): string[] {
  return [...new Set(years.flatMap(({ unclosed }) => unclosed))]
    .sort((a, b) => a - b)
    .map(
      (year) =>
        `Fiscal year ${year} is not closed yet. Its balances are brought forward as closing would leave them, and may still change.`,
    );
}

export function abnormalNotes(years: readonly FundYear[]): string[] {
  return years.flatMap((year) =>
    abnormalBalancesOf(year).map(
      (balance) =>
        `Fund ${year.fund.bfy} / ${year.fund.fund} has ${balance}. At year end, FACTS II edit 11 wants a footnote for that.`,
    ),
  );
}
