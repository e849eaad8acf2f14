import { periodOn, type Situation } from '../books';
import { readFields } from '../documents/declared-fields';
import type { EntryItem } from '../items/item';
import { KIND_NAMES, kindNamed } from '../kinds';
import type { DocumentType } from '../reference/records';
import { invalid } from '../refusal';
import type { Content, EntryLine } from './entry';

/** An entry's content as it is keyed: anything may still be missing. */
export interface Keyed extends Partial<Omit<Content, 'lines'>> {
  readonly lines?: readonly Partial<EntryLine>[];
}

/** The header that any entry may have, whatever its kind makes of it. */
function usualContent(keyed: Keyed, { date, period }: Pick<Content, 'date' | 'period'>): Content {
  return {
    action: keyed.action ?? 'E',
    date,
    period,
    vendor: keyed.vendor,
    description: keyed.description,
    invoice: keyed.invoice,
    invoiceDate: keyed.invoiceDate,
    invoiceReceived: keyed.invoiceReceived,
    goodsAccepted: keyed.goodsAccepted,
    dueDate: keyed.dueDate,
    reversalPeriod: keyed.reversalPeriod,
    payment: keyed.payment,
    total: keyed.total,
    lines: (keyed.lines ?? []).map((line, index) => Object.assign({}, line, { line: line.line ?? index + 1 })),
  };
}

const USUAL = usualContent({}, { date: '', period: '' });
const KINDS_OWN = [...new Set(KIND_NAMES.flatMap((name) => kindNamed(name).takes?.header ?? []))].filter(
  (name): name is keyof Content => !(name in USUAL) && !name.includes('.'),
);

function refuseStrayItems(type: DocumentType, items: readonly EntryItem[]): void {
  const taken: readonly string[] = kindNamed(type.kind).takes?.item ?? [];
  for (const [at, item] of items.entries()) {
    const stray = Object.entries(item).find(([name, value]) => value !== undefined && !taken.includes(name));
    if (stray) throw invalid(`items[${at}].${stray[0]}`, `is not a field of an item of type ${type.code}`);
    if (item.split && item.line !== undefined) throw invalid(`items[${at}].split`, 'cannot be given beside line');
  }
}

/** The fields that only some types have. Given to another, one is refused: ignored, it would be lost unseen. */
export function ownContent(type: DocumentType, keyed: Keyed): Partial<Content> | undefined {
  const given = KINDS_OWN.filter((name) => keyed[name] !== undefined);
  if (given.length === 0 && !keyed.fields) return undefined;
  const stray = given.find((name) => !kindNamed(type.kind).takes?.header?.includes(name));
  if (stray) throw invalid(stray, `is not a field of type ${type.code}, whose kind is ${type.kind}`);
  if (keyed.items) refuseStrayItems(type, keyed.items);
  const fields = keyed.fields && readFields(type, keyed.fields, keyed.action);
  return { ...Object.fromEntries(given.map((name) => [name, keyed[name]])), fields };
}

export function contentOf({ books, today }: Situation, type: DocumentType, keyed: Keyed): Content {
  const date = keyed.date ?? today;
  const period = keyed.period ?? periodOn(books, date);
  return Object.assign(usualContent(keyed, { date, period }), ownContent(type, keyed));
}
