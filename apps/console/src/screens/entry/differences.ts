import type { DocumentView } from '@fisc/client';
import { labelOf } from '../../ui/labels';

export interface Difference {
  readonly what: string;
  readonly was: string;
  readonly is: string;
}

/** The lists whose rows are known by a number of their own. */
const NUMBERED_BY: Readonly<Record<string, string | undefined>> = { Lines: 'line', Items: 'item' };

function* valuesOf(value: unknown, path: string): Iterable<[string, string]> {
  if (Array.isArray(value)) {
    const name = NUMBERED_BY[path];
    for (const [at, row] of (value as Record<string, unknown>[]).entries()) {
      const { [name ?? '']: number = at + 1, ...rest } = row;
      yield* valuesOf(rest, `${name ? labelOf(name) : path} ${Number(number)}`);
    }
  } else if (typeof value === 'object') {
    for (const [name, part] of Object.entries(value ?? {})) {
      yield* valuesOf(part, path === '' ? labelOf(name) : `${path}: ${labelOf(name)}`);
    }
  } else if (value !== undefined) yield [path, typeof value === 'string' ? value || '(blank)' : JSON.stringify(value)];
}

export function differencesBetween(earlier: object, later: object): Difference[] {
  const [were, are] = [new Map(valuesOf(earlier, '')), new Map(valuesOf(later, ''))];
  return [...new Set([...were.keys(), ...are.keys()])]
    .map((what) => ({ what, was: were.get(what) ?? '', is: are.get(what) ?? '' }))
    .filter(({ was, is }) => was !== is);
}

/** Without its total, which only follows, and without what other documents do to it. */
const ownPartOf = ({ lines, items, ...header }: DocumentView): object => ({
  ...header,
  amount: undefined,
  cancelled: undefined,
  lines: lines.map((line) => ({ ...line, used: undefined, outstanding: undefined })),
  items: items?.map((item) => ({ ...item, received: undefined })),
});

/** What has been done to a document between two readings of it. */
export const changesTo = (earlier: DocumentView, later: DocumentView): Difference[] =>
  differencesBetween(ownPartOf(earlier), ownPartOf(later));
