import type { Asset } from '../assets/asset';
import { type Day, type Period, yearOf } from '../calendar';
import { type Effect, effectsOf, type Movement } from '../funds/effects';
import { isExpiredIn } from '../funds/expiry';
import type { Delivery } from '../items/deliveries';
import { type Arrivals, type Item, receivedOf } from '../items/item';
import type { Kind } from '../kinds/kind';
import { type LedgerLine, ledgerLinesOf } from '../ledger/lines';
import { priorYearAdjustments } from '../ledger/prior-years';
import type { PostingRule } from '../ledger/rules';
import { minus, ZERO } from '../money';
import type { DocumentType } from '../reference/records';
import { present } from '../refusal';
import { type DocumentHeader, type DocumentLine, type Usage, usageOf } from './document';
import type { Proposal } from './proposal';

/** What an event does to the budget and the ledger. It is carried in the event, so replay needs no rule. */
export interface Impact {
  readonly date: Day;
  readonly period: Period;
  readonly effects: readonly Effect[];
  readonly postings: readonly LedgerLine[];
}

/** The whole outcome of posting to a document. */
export interface Posting extends Impact {
  readonly header: DocumentHeader;
  /** The lines that were added or changed, as they now stand. */
  readonly lines: readonly DocumentLine[];
  /** The referenced lines' usage, as it now stands. */
  readonly usage: readonly (Usage & { readonly ref: string; readonly refLine: number })[];
  /** The asset that it acts on, as it now stands: null once its acquisition is cancelled. */
  readonly asset?: { readonly number: string; readonly after: Asset | null };
  /** The items that were added or changed, as they now stand. */
  readonly items?: readonly Item[];
  /** What has now been received of the referenced items. */
  readonly arrivals?: readonly (Arrivals & { readonly ref: string; readonly refItem: number })[];
}

type Change = Pick<Proposal, 'books' | 'kind' | 'type' | 'header' | 'changes' | 'draws'> &
  Partial<Pick<Proposal, 'items' | 'deliveries'>>;

function movement(kind: Kind, type: DocumentType, line: number, after: DocumentLine, before?: DocumentLine): Movement {
  const { holds, account } = present(kind.lines, `lines on a ${kind.name}`);
  const amount = minus(holds(after), before ? holds(before) : ZERO);
  return { line, coding: after.coding, amount, account: account(after, type) };
}

const arrivalsOf = ({ order, items }: Delivery): NonNullable<Posting['arrivals']> =>
  items.map((item) => ({
    ref: order.id,
    refItem: item.item,
    received: receivedOf(item),
    references: item.references ?? 0,
  }));

export function postingOf(change: Change, date: Day, period: Period): Posting {
  const { books, kind, type, header, changes, draws, items, deliveries } = change;
  const movements = changes.map(({ before, after }) => movement(kind, type, after.line, after, before));
  for (const { line, before, after } of draws) {
    movements.push(movement(present(kind.drawsOn, 'a kind to draw on'), type, line, after, before));
  }
  const year = yearOf(period);
  if (kind.movements) movements.push(...kind.movements({ books, header }));
  if (kind.lines && changes.some(({ after }) => after.coding.bfy < year)) {
    const { holds, account } = kind.lines;
    const ruleOf = (line: DocumentLine): PostingRule => account(line, type).rule;
    movements.push(...priorYearAdjustments({ books, year, header, changes, draws, holds, ruleOf }));
  }
  return {
    date,
    period,
    header,
    lines: changes.map((change) => change.after),
    usage: draws.map(({ source, after }) => ({ ref: source.id, refLine: after.line, ...usageOf(after) })),
    items: items?.length ? items.map(({ after }) => after) : undefined,
    arrivals: deliveries?.length ? deliveries.flatMap(arrivalsOf) : undefined,
    effects: effectsOf(movements),
    postings: ledgerLinesOf(movements, (fund) => isExpiredIn(books, fund, year)),
  };
}
