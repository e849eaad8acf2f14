import type { Coding } from '../coding';
import {
  amountOf,
  type Document,
  type DocumentHeader,
  type DocumentLine,
  outstanding,
  usageOf,
} from '../documents/document';
import { type Item, receivedOf } from '../items/item';
import { kindNamed } from '../kinds';
import type { Money } from '../money';

export interface LineView extends Coding, Omit<DocumentLine, 'coding' | 'usage'> {
  /** On the kinds that others draw on. */
  readonly used?: Money;
  readonly outstanding?: Money;
}

/** An order's items have `received`. */
export type ItemView = Omit<Item, 'references'>;

export interface DocumentView extends Omit<DocumentHeader, 'vendor'> {
  readonly id: string;
  readonly vendor: string | null;
  readonly amount: Money;
  readonly cancelled: boolean;
  readonly lines: readonly LineView[];
  readonly items?: readonly ItemView[];
}

export function documentView(document: Document): DocumentView {
  const { id, header } = document;
  const isOpenItem = kindNamed(header.kind).lines?.holds === outstanding;
  const lines = document.lines.map((line): LineView => {
    const { coding, usage: _usage, ...own } = line;
    return { ...own, ...coding, ...(isOpenItem && { used: usageOf(line).used, outstanding: outstanding(line) }) };
  });
  const items = document.items?.map((item): ItemView => {
    const { references: _references, ...own } = item;
    return header.kind === 'obligation' ? { ...own, received: receivedOf(item) } : own;
  });
  const cancelled = header.state === 'cancelled';
  return { id, ...header, vendor: header.vendor ?? null, amount: amountOf(document), cancelled, lines, items };
}
