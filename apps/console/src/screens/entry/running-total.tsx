import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { minus, readAmount, sizeOf, spell, sumOf } from '../../data/amounts';
import { counted } from '../../ui/labels';
import { Amount } from '../../ui/values';
import { actionOf, listOf, sentRows, type Draft } from './draft';
import { ITEMS, type List } from './layout';
import { differenceOf } from './modification';

/** The check compares sizes, so a credit's total may be keyed with either sign. */
function Against({ sum, total }: { sum: string; total: string }): ReactNode {
  const gap = minus(sizeOf(total), sizeOf(sum));
  if (gap === '0.00') return <span className="badge good">✓ Agrees with the total</span>;
  return (
    <span className="badge warn">
      {spell(sizeOf(gap))} {gap.startsWith('-') ? 'over' : 'short of'} the total
    </span>
  );
}

export function RunningTotal({ draft: typing, list }: { draft: Draft; list: List }): ReactNode {
  const draft = useDeferredValue(typing);
  const { count, unread, sum } = useMemo(() => {
    const amounts = sentRows(draft, list).map((row) => differenceOf(row, draft.basis));
    const unread = amounts.filter((amount) => amount === undefined).length;
    return { count: amounts.length, unread, sum: sumOf(amounts, (amount) => amount ?? '0.00') };
  }, [draft, list]);
  const total = readAmount(draft.header.typed.total ?? '');
  if (draft.layout.type.operation && draft.header.typed['asset.cost']?.trim())
    return <p className="row running quiet">The line takes its amount from the cost.</p>;
  const items = listOf(draft, ITEMS);
  if (items && sentRows(draft, items).length > 0)
    return <p className="row running quiet">A line that has items takes its amount from them.</p>;
  return (
    <p className="row running" role="group" aria-label="Running total">
      {total !== undefined && <Against sum={sum} total={total} />}
      <span className="quiet">
        {counted(count, 'line')}
        {actionOf(draft) === 'M' && ' changed'}
        {unread > 0 && `, ${unread} without an amount`}
      </span>
      <b>
        <Amount of={sum} />
      </b>
    </p>
  );
}
