import { type Books, fiscalYearOn, type Situation, typeOf } from '../books';
import { yearOf } from '../calendar';
import { deliveriesOf } from '../items/deliveries';
import { type Itemisation, NO_ITEMS } from '../items/item';
import { kindOf } from '../kinds';
import type { Kind } from '../kinds/kind';
import { type Content, type Entry, netOf, pricesLines } from '../lifecycle/entry';
import type { Money } from '../money';
import type { DocumentType } from '../reference/records';
import { withFields } from './declared-fields';
import { type DocumentHeader, isLive } from './document';
import { drawsOf } from './draws';
import { emptied, resolveLines } from './lines';
import type { Keying, Proposal, Subject } from './proposal';

function headerAfter(subject: Subject): DocumentHeader {
  const { content, type, kind, original } = subject;
  if (original && content.action === 'X') return { ...original.header, state: 'cancelled' };
  const old = original?.header;
  return {
    kind: type.kind,
    state: 'live',
    date: old?.date ?? content.date,
    period: old?.period ?? content.period,
    vendor: content.vendor ?? old?.vendor,
    description: content.description ?? old?.description,
    invoice: content.invoice ?? old?.invoice,
    invoiceDate: content.invoiceDate ?? old?.invoiceDate,
    invoiceReceived: content.invoiceReceived ?? old?.invoiceReceived,
    goodsAccepted: content.goodsAccepted ?? old?.goodsAccepted,
    dueDate: content.dueDate ?? old?.dueDate,
    payee: content.payee ?? old?.payee,
    byCheck: content.byCheck ?? old?.byCheck,
    reversalPeriod: content.reversalPeriod ?? old?.reversalPeriod,
    receiverRequired: content.receiverRequired ?? old?.receiverRequired,
    fields: content.fields ? withFields(old?.fields, content.fields) : old?.fields,
    ...kind.header?.(subject),
  };
}

function keyingOf(books: Books, id: string, content: Content): Keying {
  const existing = content.action === 'E' ? undefined : books.document(id);
  return { books, content, original: isLive(existing) ? existing : undefined };
}

function itemise(kind: Kind, keying: Keying): Itemisation | undefined {
  const lacksItems = kind.takes?.item && !(keying.content.items ?? keying.original?.items);
  return lacksItems ? undefined : kind.itemise?.(keying);
}

/** The net of the lines that some content's items price, where that is not the net of those keyed. */
export function pricedNet(books: Books, type: DocumentType, id: string, content: Content): Money | undefined {
  const lines = pricesLines(content) ? itemise(kindOf(type), keyingOf(books, id, content))?.lines : undefined;
  const net = lines && netOf({ action: content.action, lines });
  return net && net !== netOf(content) ? net : undefined;
}

export function propose({ books, today }: Situation, entry: Entry): Proposal {
  const { id } = entry;
  const type = typeOf(books, id);
  const kind = kindOf(type);
  const keying = keyingOf(books, id, entry.content);
  const itemised = itemise(kind, keying);
  const content = itemised ? { ...entry.content, lines: itemised.lines } : entry.content;
  const [{ original }, isPriced] = [keying, itemised?.isPriced ?? true];
  // A document that is entered twice would be counted on top of itself, and get faults that only follow from that.
  const isRepeat = content.action === 'E' && isLive(books.document(id));
  const items = itemised && !isRepeat ? itemised.changes : NO_ITEMS;
  const subject: Subject = { books, today, entry, content, type, kind, original, isPriced };

  const { changes, sketches, faults } =
    content.action === 'X'
      ? { changes: original?.lines.map(emptied) ?? [], sketches: [], faults: [] }
      : resolveLines(subject);
  const header = headerAfter(subject);
  return {
    books,
    today,
    entry,
    content,
    type,
    kind,
    original,
    isPriced,
    year: Math.max(yearOf(content.period), fiscalYearOn(books, content.date)),
    header,
    changes,
    sketches,
    draws: isRepeat ? [] : drawsOf(books, id, changes, header),
    items,
    deliveries: deliveriesOf(books, items, header),
    faults: itemised ? [...itemised.faults, ...faults] : faults,
  };
}
