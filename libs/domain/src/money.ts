import BigNumber from 'bignumber.js';
import { LIMITS } from './limits';

/**
 * An exact amount in its one written form: two decimals, no leading zeros, never "-0.00". Being text, it passes
 * through events, rows and answers unchanged, and equal amounts are `===`. Sums are of whole cents, and whatever
 * multiplies or rounds is bignumber.js.
 */
export type Money = string & { readonly brand: 'Money' };

export const ZERO = '0.00' as Money;

const WRITTEN_AMOUNT = /^(-?)0*(\d+?)(?:\.(\d{1,2}))?$/;
const LONGEST_WRITTEN_AMOUNT = 40;

/** Reads an amount of at most two decimals. It never rounds: anything else is `undefined`. */
export function parseMoney(given: unknown, digits: number = LIMITS.amountDigits): Money | undefined {
  const text = typeof given === 'number' ? String(given) : given;
  if (typeof text !== 'string' || text.length > LONGEST_WRITTEN_AMOUNT) return undefined;
  const [, sign = '', whole, cents = ''] = WRITTEN_AMOUNT.exec(text) ?? [];
  if (whole === undefined || whole.length > digits) return undefined;
  const size = `${whole}.${cents.padEnd(2, '0')}`;
  return (size === ZERO ? size : sign + size) as Money;
}

/** An amount written in the source. */
export function money(text: string): Money {
  const amount = parseMoney(text);
  if (amount === undefined) throw new Error(`${text} is not an amount`);
  return amount;
}

export const toCents = (amount: Money): bigint => BigInt(amount.replace('.', ''));

export function fromCents(cents: bigint): Money {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}` as Money;
}

/** Fifteen digits and the point. Two such counts of cents add up to less than 2^53, where a number is still exact. */
const LONGEST_SMALL = 16;
const DIGIT_ZERO = '0'.charCodeAt(0);

const areSmall = (a: Money, b: Money): boolean => a.length <= LONGEST_SMALL && b.length <= LONGEST_SMALL;

function toSmallCents(amount: Money): number {
  let cents = 0;
  for (let at = 0; at < amount.length; at++) {
    const digit = amount.charCodeAt(at) - DIGIT_ZERO;
    // The sign and the point come before the digits in ASCII.
    if (digit >= 0) cents = cents * 10 + digit;
  }
  return isNegative(amount) ? -cents : cents;
}

function fromSmallCents(cents: number): Money {
  const size = Math.abs(cents);
  const odd = size % 100;
  return `${cents < 0 ? '-' : ''}${(size - odd) / 100}.${odd < 10 ? '0' : ''}${odd}` as Money;
}

export const isNegative = (amount: Money): boolean => amount.startsWith('-');
export const isPositive = (amount: Money): boolean => amount !== ZERO && !isNegative(amount);
export const exceeds = (amount: Money, limit: Money): boolean =>
  areSmall(amount, limit) ? toSmallCents(amount) > toSmallCents(limit) : toCents(amount) > toCents(limit);

export const abs = (amount: Money): Money => (isNegative(amount) ? (amount.slice(1) as Money) : amount);
export const negate = (amount: Money): Money => (isPositive(amount) ? (`-${amount}` as Money) : abs(amount));
export const max = (a: Money, b: Money): Money => (exceeds(b, a) ? b : a);
export const min = (a: Money, b: Money): Money => (exceeds(a, b) ? b : a);

export function plus(a: Money, b: Money): Money {
  if (a === ZERO) return b;
  if (b === ZERO) return a;
  return areSmall(a, b) ? fromSmallCents(toSmallCents(a) + toSmallCents(b)) : fromCents(toCents(a) + toCents(b));
}

export function minus(a: Money, b: Money): Money {
  if (b === ZERO) return a;
  return areSmall(a, b) ? fromSmallCents(toSmallCents(a) - toSmallCents(b)) : fromCents(toCents(a) - toCents(b));
}

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => Money): Money {
  let total = ZERO;
  for (const item of items) total = plus(total, amountOf(item));
  return total;
}

const ROUNDING = { down: BigNumber.ROUND_DOWN, halfUp: BigNumber.ROUND_HALF_UP } as const;

export function rounded(value: BigNumber, rounding: keyof typeof ROUNDING): Money {
  const amount = value.decimalPlaces(2, ROUNDING[rounding]);
  return amount.isZero() ? ZERO : (amount.toFixed(2) as Money);
}

export function percentOf(amount: Money, percent: string, rounding: keyof typeof ROUNDING): Money {
  return rounded(new BigNumber(amount).times(percent).shiftedBy(-2), rounding);
}

/** For people to read: "1,250.00". */
export const spell = (amount: Money): string => amount.replace(/\B(?=(\d{3})+\.)/g, ',');
