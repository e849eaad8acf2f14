import type { DocumentForm, DocumentView, EntryForm } from '@fisc/client';
import { awaited } from '../../data/quantities';
import { MOST_ROWS } from './rows';

/** A receiver begins with all that is still to come. */
function stillToCome({ id, items = [] }: DocumentView): EntryForm {
  const open = items.filter((item) => awaited(item) !== undefined);
  if (open.length === 0) throw new Error(`No item of ${id} is still to be received.`);
  if (open.length > MOST_ROWS) throw new Error(`${id} has more open items than the ${MOST_ROWS} of an entry.`);
  return {
    items: open.map((item, at) => ({
      item: at + 1,
      ref: id,
      refItem: item.item,
      quantity: awaited(item),
      description: item.description,
    })),
  };
}

/** What an entry begins with when it draws on a document: all that is outstanding. */
export function drawnOn(type: DocumentForm, source: DocumentView): EntryForm {
  if (source.kind !== type.drawsOn) throw new Error(`Type ${type.code} cannot draw on ${source.id}.`);
  if (type.line.length === 0) return stillToCome(source);
  const open = source.lines.filter(({ outstanding = '0.00' }) => outstanding !== '0.00');
  if (open.length === 0) throw new Error(`Nothing is outstanding on ${source.id}.`);
  if (open.length > MOST_ROWS) throw new Error(`${source.id} has more open lines than the ${MOST_ROWS} of an entry.`);
  return {
    vendor: source.vendor ?? undefined,
    lines: open.map(({ line, outstanding }, at) => ({
      line: at + 1,
      ref: source.id,
      refLine: line,
      amount: outstanding,
    })),
  };
}
