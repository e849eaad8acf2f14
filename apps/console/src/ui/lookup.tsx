import { useId, useState, type ComponentProps, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { useRead } from '../data/reading';
import type { Offer } from './offers';

const OPTIONS_SHOWN = 8;
/** Some rows do not suit, and some share a code. */
const ROWS_READ = OPTIONS_SHOWN * 3;
const WIDEST = 520;

/** Near the window's right edge, the list grows to the left. */
function placeUnder({ bottom, left, right }: DOMRect): CSSProperties {
  const width = document.documentElement.clientWidth;
  const fits = left + WIDEST <= width || left < width - right;
  return { top: bottom + 2, maxWidth: WIDEST, ...(fits ? { left } : { right: width - right }) };
}

export interface Option {
  readonly value: string;
  readonly about: ReactNode;
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  readonly value: string;
  readonly onChange: (value: string) => void;
};

interface ComboProps extends InputProps {
  /** Names the source of the options, for the cache. */
  readonly source: readonly unknown[];
  readonly find: (...given: [...Parameters<Parameters<typeof useRead>[1]>, text: string]) => Promise<readonly Option[]>;
}

/**
 * A text box that offers what matches as one types, or on Alt and the down arrow. Whatever is typed stands unless an
 * option is picked, so those who know the codes never wait for it.
 */
export function Combo({ source, find, value, onChange, onKeyDown, onBlur, ...input }: ComboProps): ReactNode {
  const id = useId();
  const [open, setOpen] = useState<{ under: DOMRect; active: number }>();
  const text = value.trim();
  const { data } = useRead([...source, text], (client, at) => find(client, at, text), { enabled: open !== undefined });
  const options = (open && data) ?? [];
  const show = (box: Element): void => setOpen({ under: box.getBoundingClientRect(), active: -1 });

  function pick(option: Option | undefined): void {
    if (option) onChange(option.value);
    setOpen(undefined);
  }

  function handled(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'ArrowDown' && event.altKey) show(event.currentTarget);
    else if (!open || options.length === 0) return false;
    else if (key === 'ArrowDown') setOpen({ ...open, active: (open.active + 1) % options.length });
    else if (key === 'ArrowUp') setOpen({ ...open, active: (open.active > 0 ? open.active : options.length) - 1 });
    else if (key === 'Escape') pick(undefined);
    else if (key === 'Enter' && open.active >= 0) pick(options[open.active]);
    else return false;
    return true;
  }

  return (
    <span className="lookup">
      <input
        role="combobox"
        autoComplete="off"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? id : undefined}
        aria-activedescendant={open && options[open.active] ? `${id}-${open.active}` : undefined}
        {...input}
        value={value}
        onChange={({ target }) => {
          onChange(target.value);
          show(target);
        }}
        onClick={({ currentTarget }) => !input.readOnly && show(currentTarget)}
        onBlur={(event) => {
          setOpen(undefined);
          onBlur?.(event);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Tab' && open) pick(options[open.active]);
          // A shortcut acts on the whole screen, which the list would go on covering.
          if (event.ctrlKey || event.metaKey) setOpen(undefined);
          if (!handled(event)) return onKeyDown?.(event);
          event.preventDefault();
          event.stopPropagation();
        }}
      />
      {open && options.length > 0 && (
        <ul id={id} role="listbox" aria-label="Matches" style={placeUnder(open.under)}>
          {options.map((option, at) => (
            <li
              key={option.value}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === open.active}
              onMouseDown={(event) => {
                event.preventDefault();
                pick(option);
              }}
            >
              <b className="code">{option.value}</b> {option.about}
            </li>
          ))}
        </ul>
      )}
    </span>
  );
}

/** Finds a row by its code or its name. */
export function Lookup({ offer, ...input }: InputProps & { offer: Offer }): ReactNode {
  const { table, filters, suits = () => true, about } = offer;
  const column = table.key.at(-1) ?? '';
  const find: ComboProps['find'] = async (client, at, text) => {
    const { rows } = await client.page(table.name, { filters, search: text || undefined, limit: ROWS_READ, ...at });
    const options = new Map(rows.filter(suits).map((row) => [String(row[column]), about(row)]));
    return [...options].slice(0, OPTIONS_SHOWN).map(([value, about]) => ({ value, about }));
  };
  return <Combo source={['lookup', table.name]} find={find} {...input} />;
}
