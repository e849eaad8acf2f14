import BigNumber from 'bignumber.js';

const written = (value: BigNumber): string => (value.isZero() ? '0.00' : value.toFixed(2));

export const minus = (a: string, b: string): string => written(new BigNumber(a).minus(b));
export const sizeOf = (amount: string): string => amount.replace('-', '');
export const compareAmounts = (a: string, b: string): number => new BigNumber(a).comparedTo(b) ?? 0;

export function sumOf<T>(items: readonly T[], amountOf: (item: T) => string): string {
  return written(items.reduce((total, item) => total.plus(amountOf(item)), new BigNumber(0)));
}

/** "1,250.00". */
export const spell = (amount: string): string => amount.replace(/\B(?=(\d{3})+\.)/g, ',');

const TYPED_AMOUNT = /^(-?)\$?(-?)((?:\d{1,3}(?:,\d{3})+|\d*)(?:\.\d{0,2})?)(-?)$/;

/** An amount as it is typed or pasted: `$1,234.5`, `(80)`, `80-`. It never rounds, and never guesses at `1,23`. */
export function readAmount(typed: string): string | undefined {
  const text = typed.trim().replace(/^\((.*)\)$/, '-$1');
  const [, before = '', within = '', digits = '', after = ''] = TYPED_AMOUNT.exec(text) ?? [];
  const sign = before + within + after;
  if (!/\d/.test(digits) || sign.length > 1) return undefined;
  return written(new BigNumber(sign + digits.replaceAll(',', '')));
}

/** For a bar or a rough share, never for money. It is rounded down, to a tenth. */
export function percentOf(part: string, whole: string): number {
  return new BigNumber(whole).isZero() ? 0 : new BigNumber(part).times(1000).idiv(whole).div(10).toNumber();
}
