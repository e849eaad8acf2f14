import type { Day } from '../calendar';
import { isNegative, type Money } from '../money';
import type { Vendor } from '../reference/records';

/** Which vouchers a run pays, and on what day. */
export interface Terms {
  readonly date: Day;
  readonly through: Day;
}

/** A vendor's vouchers as a run found them: the credit memos, and then the rest in the order of their due dates. */
export interface Claim {
  readonly vendor: string;
  readonly vouchers: readonly string[];
  /** One of them must go by check, so the payment does. */
  readonly byCheck?: boolean;
}

export function isPayable({ date, through }: Terms, voucher: { date: Day; dueDate: Day }): boolean {
  return voucher.date <= date && voucher.dueDate <= through;
}

export interface OpenVoucher {
  readonly id: string;
  readonly vendor: string;
  readonly payee: string | null;
  readonly date: Day;
  readonly dueDate: Day;
  readonly amount: Money;
  readonly byCheck: boolean;
}

/** Credit memos come before any day. */
const turnOf = ({ amount, dueDate }: OpenVoucher): string => (isNegative(amount) ? '' : dueDate);

const ascending = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** A vendor that has assigned all of its vouchers has an empty claim, so that a run can tell of a hold on it. */
export function claimsAmong(open: readonly OpenVoucher[], terms: Terms): Claim[] {
  const owed = new Map<string, OpenVoucher[]>();
  for (const voucher of open.filter((each) => isPayable(terms, each))) {
    const { vendor, payee } = voucher;
    for (const party of [vendor, payee ?? vendor]) if (!owed.has(party)) owed.set(party, []);
    owed.get(payee ?? vendor)?.push(voucher);
  }
  return [...owed]
    .sort(([a], [b]) => ascending(a, b))
    .map(([vendor, vouchers]) => ({
      vendor,
      byCheck: vouchers.some(({ byCheck }) => byCheck),
      vouchers: vouchers.sort((a, b) => ascending(turnOf(a), turnOf(b))).map(({ id }) => id),
    }));
}

/** What stops every voucher of a vendor, whoever is to be paid for it. */
export function objectionTo({ active, hold }: Vendor): string | undefined {
  if (!active) return 'The vendor is inactive.';
  return hold ? 'The vendor is on hold.' : undefined;
}
