import type { Period } from '../calendar';
import type { Coding, FundKey } from '../coding';
import { abs, isNegative, type Money, negate, plus, ZERO } from '../money';
import { ONCE_EXPIRED, POSTING_RULES, type PostingRule } from './rules';

export interface LedgerLine {
  /** The document's line that brought it about. */
  readonly line: number;
  readonly bfy: number;
  readonly fund: string;
  readonly account: string;
  readonly debit: Money;
  readonly credit: Money;
}

/** What was posted to one account in one period, debit positive. */
export interface PeriodBalance {
  readonly account: string;
  readonly period: Period;
  readonly balance: Money;
}

interface Postable {
  readonly line: number;
  readonly coding: Coding;
  readonly amount: Money;
  readonly account: { readonly rule: PostingRule };
}

/** `net` is debit positive. */
export function ledgerLine(line: number, { bfy, fund }: FundKey, account: string, net: Money): LedgerLine {
  const [debit, credit] = isNegative(net) ? [ZERO, abs(net)] : [net, ZERO];
  return { line, bfy, fund, account, debit, credit };
}

/** Posts each movement by its rule, and nets the result by document line and account. */
export function ledgerLinesOf(movements: readonly Postable[], isExpired?: (fund: FundKey) => boolean): LedgerLine[] {
  const nets = new Map<string, { line: number; coding: Coding; account: string; net: Money }>();
  const post = ({ line, coding }: Postable, account: string, amount: Money): void => {
    const key = `${line} ${account}`;
    nets.set(key, { line, coding, account, net: plus(nets.get(key)?.net ?? ZERO, amount) });
  };
  for (const movement of movements) {
    const { coding, amount } = movement;
    if (coding.account !== undefined) post(movement, coding.account, amount);
    const instead = isExpired?.(coding) ? ONCE_EXPIRED : undefined;
    for (const { debit, credit } of POSTING_RULES[movement.account.rule]) {
      post(movement, instead?.[debit] ?? debit, amount);
      post(movement, instead?.[credit] ?? credit, negate(amount));
    }
  }
  return [...nets.values()]
    .filter(({ net }) => net !== ZERO)
    .map(({ line, coding, account, net }) => ledgerLine(line, coding, account, net));
}
