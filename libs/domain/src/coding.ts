/** Where an amount is charged. A part that does not apply is the empty text. */
export interface Coding {
  /** The budget fiscal year: the year whose money this is. */
  readonly bfy: number;
  readonly fund: string;
  readonly division: string;
  readonly org: string;
  readonly program: string;
  /** The budget object class: what was bought. */
  readonly boc: string;
  readonly project?: string;
  /** The ledger account that a journal voucher posts to. */
  readonly account?: string;
  /** Where revenue comes from. */
  readonly source?: string;
}

export type FundKey = Pick<Coding, 'bfy' | 'fund'>;

export const CODING_FIELDS = ['bfy', 'fund', 'division', 'org', 'program', 'boc'] as const;
export type CodingField = (typeof CODING_FIELDS)[number];

/** The parts that few lines have, and that are absent rather than empty. No budget row is keyed by one. */
export const OPTIONAL_PARTS = ['project', 'source', 'account'] as const;
export type CodingPart = CodingField | (typeof OPTIONAL_PARTS)[number];

export const SPENDING_CODING: readonly CodingPart[] = [...CODING_FIELDS, 'project'];

/** Revenue has a source in place of an object class. */
export const REVENUE_CODING = ['bfy', 'fund', 'division', 'org', 'program', 'source'] as const;

/** "2026 / 01 / 36 / 3620 / SOILS". */
export function spellCoding(coding: Coding, fields: readonly CodingField[] = CODING_FIELDS): string {
  return fields.map((field) => (coding[field] === '' ? '-' : coding[field])).join(' / ');
}
