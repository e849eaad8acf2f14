import type { DocumentView } from '@fisc/client';
import type { Difference } from './differences';
import { listOf, rowsOf, withRows, type Draft } from './draft';
import { ITEMS, LINES } from './layout';
import { basisOf, driftOf, isSameBasis, remeasured, type Keeping } from './modification';
import { areSameItems, itemDriftOf, remeasuredItems } from './standing-items';

/** Where a modification's differences no longer lead to what was keyed, because the document has changed under it. */
export function driftFrom(draft: Draft, document: DocumentView): Difference[] {
  if (!draft.basis) return [];
  const items = listOf(draft, ITEMS);
  return [
    ...driftOf(rowsOf(draft, LINES), draft.basis, basisOf(document)),
    ...(items ? itemDriftOf(items, rowsOf(draft, ITEMS), document.items ?? []) : []),
  ];
}

export function measuredFrom(draft: Draft, document: DocumentView, keeping: Keeping): Draft {
  if (!draft.basis) return draft;
  const [basis, { items }, list] = [basisOf(document), document, listOf(draft, ITEMS)];
  const lined = {
    ...withRows(draft, LINES, remeasured(rowsOf(draft, LINES), draft.basis, basis, keeping)),
    basis,
    items,
  };
  return list ? withRows(lined, ITEMS, remeasuredItems(list, rowsOf(draft, ITEMS), items ?? [], keeping)) : lined;
}

/** Changes to what a modification leaves alone are simply taken in. Any other is for the user to settle. */
export function followed(draft: Draft, document: DocumentView | undefined): { draft: Draft; drift: Difference[] } {
  if (!draft.basis || !document) return { draft, drift: [] };
  if (isSameBasis(draft.basis, basisOf(document)) && areSameItems(draft.items, document.items))
    return { draft, drift: [] };
  const drift = driftFrom(draft, document);
  return { draft: drift.length > 0 ? draft : measuredFrom(draft, document, 'amounts'), drift };
}
