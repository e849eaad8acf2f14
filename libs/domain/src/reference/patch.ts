import type { Sealed } from './records';

/** The fields to change, at any depth. A secret comes in the clear, and is sealed before it is merged. */
export type Patch<T> = T extends Sealed
  ? string
  : T extends string | readonly unknown[]
    ? T
    : T extends object
      ? { readonly [K in keyof T]?: Patch<T[K]> }
      : T;

export type Seal = (secret: string) => Sealed;

/**
 * The names under which a number that must not be seen comes in, in any table or setting. A `companyId` is
 * most often the agency's own TIN with a digit before it.
 */
export const SECRET_FIELDS: ReadonlySet<string> = new Set(['tin', 'account', 'companyId']);

/** Anywhere else, an `account` is the ledger's and a `companyId` a field that an agency has declared. */
const ONLY_WITHIN: Readonly<Partial<Record<string, string>>> = { account: 'bank', companyId: 'ach' };

export const isSecretField = (field: string, within: string): boolean =>
  SECRET_FIELDS.has(field) && (ONLY_WITHIN[field] ?? within) === within;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function merged(base: unknown, patch: unknown, seal: Seal): unknown {
  if (!isRecord(patch)) return patch;
  const result = isRecord(base) ? { ...base } : {};
  for (const [field, value] of Object.entries(patch)) {
    if (value === undefined) continue;
    const isSecret = SECRET_FIELDS.has(field) && typeof value === 'string';
    result[field] = isSecret ? seal(value) : merged(result[field], value, seal);
  }
  return result;
}

/** Objects are merged; lists and all else are replaced. */
export const applyPatch = <T>(base: T, patch: object, seal: Seal): T => merged(base, patch, seal) as T;

/** Merging keeps the order of fields, so a record and its patched copy can be compared as text. */
export const isUnchanged = (before: unknown, after: unknown): boolean =>
  JSON.stringify(before) === JSON.stringify(after);

/** A request as it may be shown: of a TIN or an account, the last four digits. */
export function withSecretsMasked(request: object, within = ''): object {
  const masked = (field: string, value: unknown): unknown => {
    if (isSecretField(field, within) && typeof value === 'string')
      return `*****${value.length > 4 ? value.slice(-4) : ''}`;
    return isRecord(value) ? withSecretsMasked(value, field) : value;
  };
  return Object.fromEntries(Object.entries(request).map(([field, value]) => [field, masked(field, value)]));
}
