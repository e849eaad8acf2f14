import type { CodingPart } from '../coding';
import { kindOf, type KindName } from '../kinds';
import type { DocumentType } from '../reference/records';

/** What a clerk keys first comes first: a program supplies most of the rest. */
const KEYING_ORDER: readonly CodingPart[] = [
  'account',
  'program',
  'source',
  'boc',
  'fund',
  'division',
  'org',
  'bfy',
  'project',
];

/** The names of the fields that an entry of one type can use. */
export interface FormLayout {
  readonly header: readonly string[];
  /** Empty for a type without lines. */
  readonly line: readonly string[];
  /** Those of an item, if the header has `items`. */
  readonly item: readonly string[];
  /** The kind whose lines its own may reference. */
  readonly drawsOn: KindName | null;
}

export function layoutOfForm(type: DocumentType): FormLayout {
  const kind = kindOf(type);
  const { header = [], line = [], item = [] } = kind.takes ?? {};
  const drawsOn = (type.reference !== 'none' && kind.drawsOn?.name) || null;
  if (!kind.lines) return { header: ['date', 'period', ...header, 'description'], line: [], item, drawsOn };

  const coding = type.reference === 'required' ? [] : KEYING_ORDER.filter((field) => kind.coding(type).includes(field));
  const final = kind.drawsOn?.isOwed ? [] : ['final'];
  const amount = drawsOn ? ['ref', 'refLine', 'amount', ...final] : ['amount'];
  // A line's type decides which parts of the coding it needs.
  const [first, last] = [line.filter((field) => field === 'type'), line.filter((field) => field !== 'type')];
  return {
    header: ['date', 'period', ...header, 'description', 'total'],
    line: [...amount, ...first, ...coding, ...last, 'description'],
    item,
    drawsOn,
  };
}
