import './grid.css';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { Fragment, useMemo, type ReactNode } from 'react';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { counted, labelOf } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { actionOf, basisFor, rowsOf, withRows, type Draft } from './draft';
import { columnsOf, headingOf, styleOf } from './grid-columns';
import { GridRow, type Sheet } from './grid-row';
import { LINES, nounOf, type List } from './layout';
import type { Notes } from './notes';
import { RunningTotal } from './running-total';
import { useGrid } from './use-grid';
import { isOpen } from './verbs';

const ROW_HEIGHT = 29;

interface Props {
  readonly draft: Draft;
  readonly list: List;
  readonly notes: Notes['rows'];
  readonly readOnly: boolean;
  readonly onChange: (draft: Draft) => void;
}

const Gap = ({ height }: { height: number }): ReactNode =>
  height >= 1 && <tbody aria-hidden="true" style={{ height }} />;

const KEYS = { Enter: 'next row', 'Ctrl+Delete': 'remove', 'Ctrl+D': 'as above', 'Alt+↓': 'look up', Esc: 'leave' };

/** Draws only the rows in sight and those around the cursor, so that Tab always has somewhere to go. */
export function Grid({ draft, list, notes, readOnly, onChange }: Props): ReactNode {
  const [rows, basis, title] = [rowsOf(draft, list.name), basisFor(draft, list), labelOf(list.name)];
  const change = (changed: typeof rows): void => onChange(withRows(draft, list.name, changed));
  const grid = useGrid({ list, rows, basis, readOnly, onChange: change });
  const { cursor, report, onType, onRemove } = grid;
  const around = [cursor - 1, cursor, cursor + 1].filter((at) => at >= 0 && at < rows.length);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => grid.scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // So that the first rows are there to take the focus.
    initialRect: { width: 0, height: ROW_HEIGHT },
    useFlushSync: false,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...around])].sort((a, b) => a - b),
  });
  const drawn = virtualizer.getVirtualItems();

  const [action, open] = [actionOf(draft), !draft.entry || isOpen(draft.entry)];
  const [{ drawsOn }, vendor] = [draft.layout.type, draft.header.typed.vendor?.trim().toUpperCase() ?? ''];
  const measure = virtualizer.measureElement;
  const sheet = useMemo((): Sheet => {
    const columns = columnsOf(list, { modifies: action === 'M', hasBasis: basis !== undefined, isOpen: open });
    return { list, columns, basis, drawsOn, vendor, readOnly, onType, onRemove, measure };
  }, [list, action, open, basis, drawsOn, vendor, readOnly, onType, onRemove, measure]);

  const noted = rows.flatMap((row, at) => (notes.has(row.key) ? at : []));
  function goToNote(): void {
    const row = noted.find((at) => at > cursor) ?? noted[0] ?? 0;
    const name = notes.get(rows[row]?.key ?? 0)?.[0]?.field ?? 'amount';
    grid.goTo({ row, column: list.fields.findIndex((field) => field.name === name) });
  }

  if (readOnly && rows.length === 0) return null;
  const actions = (
    <>
      {noted.length > 0 && <span className="negative">Messages on {counted(noted.length, nounOf(list))}</span>}
      {noted.length > 0 && <Button onClick={goToNote}>Next message</Button>}
      {!readOnly && <Button onClick={grid.add}>Add {nounOf(list)}</Button>}
    </>
  );
  return (
    <div {...grid.handlers}>
      <Panel title={title} actions={actions}>
        <div ref={grid.scroller} className="grid">
          <table aria-label={title} hidden={rows.length === 0}>
            <thead>
              <tr className="cells">
                {sheet.columns.map((each, at) => (
                  <th key={at} scope="col" className={each.isFigure ? 'figure' : undefined} style={styleOf(each)}>
                    {headingOf(each)}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            {drawn.map(({ index, start }, at) => {
              const row = rows[index];
              return (
                <Fragment key={index}>
                  <Gap height={start - (drawn[at - 1]?.end ?? 0)} />
                  {row && <GridRow sheet={sheet} row={row} at={index} notes={notes.get(row.key)} />}
                </Fragment>
              );
            })}
            <Gap height={virtualizer.getTotalSize() - (drawn.at(-1)?.end ?? 0)} />
          </table>
        </div>
        <div ref={grid.exit} className="grid-foot" tabIndex={-1}>
          {report && (
            <Callout tone={report.before ? 'info' : 'bad'}>
              {report.text} {report.before && <Button onClick={() => change(report.before ?? rows)}>Undo</Button>}
            </Callout>
          )}
          {rows.length === 0 && <p className="quiet">No {title.toLowerCase()}.</p>}
          {!readOnly && rows.length > 0 && (
            <p className="row quiet">
              {Object.entries(KEYS).map(([key, does]) => (
                <span key={key}>
                  <kbd>{key}</kbd> {does}
                </span>
              ))}
              <span>Paste from a spreadsheet.</span>
            </p>
          )}
          {list.name === LINES && <RunningTotal draft={draft} list={list} />}
        </div>
      </Panel>
    </div>
  );
}
