import type { ItemView } from '@fisc/client';
import BigNumber from 'bignumber.js';

/** A quantity or a unit cost without the zeros that only fill its decimals. */
export const trimmed = (figure: string): string => figure.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');

/** How much of an order's item is still to come, if any is. */
export function awaited({ quantity, received }: ItemView): string | undefined {
  const left = new BigNumber(quantity).minus(received ?? quantity);
  return left.gt(0) ? left.toFixed() : undefined;
}

/** A typed difference from `was`, as the difference from `is` that leads to the same quantity. */
export function shiftedQuantity(typed: string, was: string, is: string): string {
  const text = typed.trim();
  return /^-?(\d+\.?\d*|\.\d+)$/.test(text) ? new BigNumber(text).plus(was).minus(is).toFixed() : typed;
}
