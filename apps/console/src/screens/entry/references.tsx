import type { DocumentView, Page } from '@fisc/client';
import type { ComponentProps, ReactNode } from 'react';
import { spell } from '../../data/amounts';
import { partsOf } from '../../data/ids';
import { awaited } from '../../data/quantities';
import { findDocument, useDocument } from '../../data/reading';
import { useTable } from '../../data/session';
import { inWords } from '../../ui/columns';
import { Combo, type Option } from '../../ui/lookup';
import { Amount } from '../../ui/values';

const MOST_OFFERED = 8;

type Props = Omit<ComponentProps<typeof Combo>, 'source' | 'find'>;

const offer = (value: unknown, outstanding: unknown, ...about: unknown[]): Option => ({
  value: inWords(value),
  about: [`${spell(inWords(outstanding))} outstanding`, ...about.map(inWords)].filter(Boolean).join(' · '),
});

/** Offers the open documents of a kind, from the table named for it: the vendor's own, until something is typed. */
export function DocumentLookup({ kind, vendor, ...input }: Props & { kind: string; vendor: string }): ReactNode {
  const table = useTable(`${kind}s`);
  return (
    <Combo
      {...input}
      source={['open documents', kind, vendor]}
      find={async (client, at, text) => {
        if (!table?.columns.includes('outstanding')) return [];
        const open = table.columns.includes('status') ? { status: 'open' } : {};
        const page = (filters: Record<string, string | undefined>): Promise<Page<string>> =>
          client.page(table.name, { filters, search: text || undefined, limit: MOST_OFFERED, ...at });
        const own = vendor && !text && table.columns.includes('vendor') ? (await page({ ...open, vendor })).rows : [];
        const rows = own.length > 0 ? own : (await page(open)).rows;
        return rows.map((row) => offer(row.id, row.outstanding, row.vendor, row.description));
      }}
    />
  );
}

interface PartProps extends Props {
  readonly document: string;
}

/** Offers a document's lines or items, by the beginning of their numbers. */
function PartLookup({
  document,
  part,
  optionsOf,
  ...input
}: PartProps & { part: string; optionsOf: (found: DocumentView) => Option[] }): ReactNode {
  return (
    <Combo
      {...input}
      source={[part, document]}
      find={async (client, at, text) => {
        const found = partsOf(document).number ? await findDocument(client, document, at) : null;
        return (found ? optionsOf(found) : []).filter(({ value }) => value.startsWith(text)).slice(0, MOST_OFFERED);
      }}
    />
  );
}

const openLines = ({ lines }: DocumentView): Option[] =>
  lines
    .filter(({ outstanding }) => outstanding !== undefined)
    .map((line) => offer(line.line, line.outstanding, line.program, line.boc, line.description));

const orderedItems = ({ items = [] }: DocumentView): Option[] =>
  items.map((item) => ({
    value: String(item.item),
    about: [`${awaited(item) ?? 'Nothing'} to come`, item.description].filter(Boolean).join(' · '),
  }));

export const LineLookup = (props: PartProps): ReactNode => <PartLookup {...props} part="line" optionsOf={openLines} />;
export const ItemLookup = (props: PartProps): ReactNode => (
  <PartLookup {...props} part="item" optionsOf={orderedItems} />
);

/** Undefined until both the document and its line or item are named, and it has been read. */
function useReferenced(document: string, part: string): DocumentView | null | undefined {
  return useDocument(part !== '' && partsOf(document).number ? document : undefined).data;
}

export function Awaited({ document, item }: { document: string; item: string }): ReactNode {
  const data = useReferenced(document, item);
  if (data === undefined) return null;
  const ordered = data?.items?.find((each) => each.item === Number(item));
  return ordered ? (awaited(ordered) ?? '0') : <span className="quiet">Not found</span>;
}

export function Outstanding({ document, line }: { document: string; line: string }): ReactNode {
  const data = useReferenced(document, line);
  if (data === undefined) return null;
  const outstanding = data?.lines.find((each) => each.line === Number(line))?.outstanding;
  return outstanding === undefined ? <span className="quiet">Not found</span> : <Amount of={outstanding} />;
}
