import type { FormField } from '@fisc/client';
import { memo, useId, type ReactNode } from 'react';
import { readAmount, spell } from '../../data/amounts';
import { trimmed } from '../../data/quantities';
import { FieldInput } from '../../ui/field';
import { Amount } from '../../ui/values';
import { styleOf, type GridColumn } from './grid-columns';
import { nounOf, numberFieldOf, type List } from './layout';
import { keyedOf } from './keyed';
import { differenceOf, standingOf, type Basis } from './modification';
import type { Note } from './notes';
import { Awaited, DocumentLookup, ItemLookup, LineLookup, Outstanding } from './references';
import { numberOf, type Row } from './rows';

/** What all the rows of a grid share. It seldom changes, so a key stroke draws one row again. */
export interface Sheet {
  readonly list: List;
  readonly columns: readonly GridColumn[];
  readonly basis: Basis | undefined;
  readonly drawsOn: string | null;
  readonly vendor: string;
  readonly readOnly: boolean;
  readonly onType: (at: number, name: string, text: string) => void;
  readonly onRemove: (at: number) => void;
  readonly measure: (element: Element | null) => void;
}

interface Props {
  readonly sheet: Sheet;
  readonly row: Row;
  readonly at: number;
  readonly notes: readonly Note[] | undefined;
}

/** A modification cannot change a known line's number, coding, reference or type. */
const isFixed = ({ name, input }: FormField): boolean => ['code', 'id', 'integer'].includes(input) || name === 'type';
const FIXED_IN_ITEM = ['ref', 'refItem', 'stock'];

export const GridRow = memo(function GridRow({ sheet, row, at, notes }: Props): ReactNode {
  const { list, columns, basis, drawsOn, readOnly } = sheet;
  const notesId = useId();
  const line = standingOf(basis, row);
  const known = line ?? row.item;
  const standing = known ? keyedOf(list.fields, known).typed : {};
  const text = (name: string): string => row.typed[name]?.trim() || (standing[name] ?? '');
  const called = `${nounOf(list)} ${numberOf(list, row, at)}`;

  function control(field: FormField, title: string): ReactNode {
    const { name, input } = field;
    const typed = row.typed[name] ?? '';
    const isNumber = name === numberFieldOf(list);
    const isLocked = isNumber
      ? (basis ?? row.item) !== undefined
      : typed === '' && (line ? isFixed(field) : row.item !== undefined && FIXED_IN_ITEM.includes(name));
    const shown = readOnly && input === 'money' ? spell(typed) : typed;
    const isFaulty = notes?.some((note) => note.field === name && note.tone === 'bad');
    const shared = {
      'aria-label': `${title}, ${called}`,
      'aria-invalid': isFaulty,
      'aria-describedby': notes && notesId,
      value: isLocked || input === 'flag' ? text(name) : shown,
      placeholder:
        name === 'amount' || name === 'quantity'
          ? undefined
          : (standing[name] ?? field.fields?.map((each) => each.name).join(' ')),
      title: input === 'flag' ? undefined : text(name),
      readOnly: readOnly || isLocked,
      tabIndex: isNumber || isLocked ? -1 : undefined,
      onChange: (value: string) => sheet.onType(at, name, value),
    };
    if (drawsOn && name === 'ref') return <DocumentLookup {...shared} kind={drawsOn} vendor={sheet.vendor} />;
    if (drawsOn && name === 'refLine') return <LineLookup {...shared} document={text('ref')} />;
    if (name === 'refItem') return <ItemLookup {...shared} document={text('ref')} />;
    const tidy = (): void => {
      const amount = input === 'money' ? readAmount(typed) : undefined;
      if (amount !== undefined && amount !== typed) shared.onChange(amount);
    };
    return <FieldInput {...shared} field={field} onBlur={tidy} />;
  }

  function figure(shows: GridColumn['figure']): ReactNode {
    if (shows === 'outstanding') return <Outstanding document={text('ref')} line={text('refLine')} />;
    if (shows === 'awaited') return <Awaited document={text('ref')} item={text('refItem')} />;
    if (shows === 'quantity') return row.item && trimmed(row.item.quantity);
    const amount = shows === 'standing' ? line?.amount : differenceOf(row, basis);
    return amount && <Amount of={amount} />;
  }

  return (
    <tbody ref={sheet.measure} data-index={at}>
      <tr className="cells">
        {columns.map((each) =>
          each.figure ? (
            <td key={each.figure} className="figure worked" style={styleOf(each)}>
              {figure(each.figure)}
            </td>
          ) : (
            <td key={each.column} data-column={each.column} style={styleOf(each)}>
              {control(each.field, each.title)}
            </td>
          ),
        )}
        <td>
          {!readOnly && (
            <button type="button" tabIndex={-1} aria-label={`Remove ${called}`} onClick={() => sheet.onRemove(at)}>
              ✕
            </button>
          )}
        </td>
      </tr>
      {notes && (
        <tr>
          <td id={notesId} colSpan={columns.length + 1}>
            {notes.map((note, index) => (
              <p key={index} className={`note ${note.tone}`}>
                {note.text}
              </p>
            ))}
          </td>
        </tr>
      )}
    </tbody>
  );
});
