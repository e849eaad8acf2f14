import { exceeds, isNegative, isPositive, min, plus, ZERO, type Money } from '../money';
import type { BoxRule, Category1099, Form1099 } from '../reference/records';
import { WITHHOLDING_BOX } from './box-rules';
import { MEDICAL_LEGAL } from './classify';
import { sumsOf, type Identity, type Tally } from './tally';

export interface Box {
  readonly form: Form1099;
  readonly box: string;
  readonly amount: Money;
  readonly reportable: boolean;
  /** Those with lines in it. */
  readonly vendors: readonly string[];
}

export type RuleFor = (category: Category1099) => BoxRule | undefined;

/** One recipient's boxes, from the tallies of its vendors in their order. A category without a rule goes in none. */
export function boxesOf(members: readonly { vendor: string; tally: Tally }[], ruleFor: RuleFor): Box[] {
  const boxes = new Map<string, Omit<Box, 'reportable'> & { threshold: Money }>();
  const add = (
    vendor: string,
    amount: Money,
    { form, box, threshold }: Pick<BoxRule, 'form' | 'box' | 'threshold'>,
  ): void => {
    const old = boxes.get(`${form} ${box}`) ?? { amount: ZERO, vendors: [], threshold };
    const vendors = [...new Set([...old.vendors, vendor])];
    boxes.set(`${form} ${box}`, {
      form,
      box,
      amount: plus(old.amount, amount),
      vendors,
      threshold: min(old.threshold, threshold),
    });
  };
  for (const { vendor, tally } of members) {
    for (const [category, { amount }] of sumsOf(tally.included)) {
      const rule = ruleFor(category);
      if (rule) add(vendor, amount, rule);
    }
    for (const [category, { amount }] of sumsOf(tally.withheld)) {
      const rule = ruleFor(category);
      if (rule) add(vendor, amount, { form: rule.form, box: WITHHOLDING_BOX, threshold: ZERO });
    }
  }

  return [...boxes.values()].map(({ threshold, ...box }) => {
    const hasWithholding = isPositive(boxes.get(`${box.form} ${WITHHOLDING_BOX}`)?.amount ?? ZERO);
    return { ...box, reportable: isPositive(box.amount) && (hasWithholding || !exceeds(threshold, box.amount)) };
  });
}

export const WARNINGS = {
  FOREIGN: 'A foreign vendor was paid. Review it for Form 1042-S.',
  NO_TIN: 'The vendor has no TIN. Ask for a W-9.',
  NO_ADDRESS: 'The address lacks its street, city, state or ZIP code.',
  EMPLOYEE: 'An employee was paid for something that may belong on a W-2.',
  MEDICAL_LEGAL: 'A corporation is reported, since it was paid for medical or legal services.',
  NEGATIVE: 'Credits leave a box below zero, so it is not reported.',
  NO_RULES: 'BOXT has no box for one of its categories in this year, so nothing can be filed.',
} as const;
export type WarningCode = keyof typeof WARNINGS;

export function warningsOf(
  { year, vendor, tally }: { year: number; vendor: string; tally: Tally },
  identity: Identity,
  boxes: readonly Box[],
  ruleFor: RuleFor,
): WarningCode[] {
  const { tin, address, ownership } = identity;
  const categories = sumsOf(tally.included).map(([category]) => category);
  const isIn = categories.length > 0;
  const applies: Record<WarningCode, boolean> = {
    FOREIGN: tally.foreignLines > 0,
    NO_TIN: isIn && tin === null,
    NO_ADDRESS: isIn && !(address?.line1 && address.city && address.state && address.zip),
    EMPLOYEE: isIn && ownership === 'employee',
    MEDICAL_LEGAL: ownership === 'corporation' && categories.some((category) => MEDICAL_LEGAL.includes(category)),
    NEGATIVE: boxes.some((box) => isNegative(box.amount) && box.vendors.includes(vendor)),
    NO_RULES: categories.some((category) => ruleFor(category)?.year !== year),
  };
  return (Object.keys(applies) as WarningCode[]).filter((code) => applies[code]);
}

/** What is reported of one recipient, now or when it was filed. */
export interface Statement {
  readonly identity: Identity;
  readonly boxes: readonly Box[];
}

export interface BoxDifference extends Pick<Box, 'form' | 'box' | 'amount'> {
  readonly filed: Money;
}

/** A box that is not reportable counts as nothing, on either side. */
export function boxDifferences(filed: readonly Box[], now: readonly Box[]): BoxDifference[] {
  const reported = (boxes: readonly Box[], { form, box }: Box): Money =>
    boxes.find((each) => each.reportable && each.form === form && each.box === box)?.amount ?? ZERO;
  const all = new Map([...filed, ...now].map((box) => [`${box.form} ${box.box}`, box]));
  return [...all.values()]
    .map((each) => ({ form: each.form, box: each.box, filed: reported(filed, each), amount: reported(now, each) }))
    .filter((each) => each.filed !== each.amount);
}
