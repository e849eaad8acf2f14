import type { BookEvent, Destination, Source } from '@fisc/domain';
import type { Projection, RowReader } from '../projection';
import { defineTable, integer, INTERNAL, text, type RowOf } from '../table';

const IMPORTED = defineTable({
  name: 'IMPT',
  alias: 'imported-rows',
  about: 'Every row of a file that has been loaded, so that none is loaded twice.',
  key: ['hash', 'destination', 'part', 'row'],
  columns: { hash: text, destination: text, part: text, row: integer },
  readers: INTERNAL,
});

const DUPLICATE_KEYS = defineTable({
  name: 'IMPK',
  alias: 'duplicate-keys',
  about: 'The file that loaded each claim, card charge, batch, or document that its ID does not guard.',
  key: ['key'],
  columns: { key: text, hash: text, documents: integer },
  readers: INTERNAL,
});

export const loadedUnder = (rows: RowReader, key: string): RowOf<typeof DUPLICATE_KEYS> | undefined =>
  rows.get(DUPLICATE_KEYS, { key });

function keyOf(destination: Destination, { hash, part = '', row }: Source): RowOf<typeof IMPORTED> {
  return { hash, destination, part, row };
}

export const wasImported = (rows: RowReader, into: Destination, source: Source): boolean =>
  rows.get(IMPORTED, keyOf(into, source)) !== undefined;

function rowOf({ type, data }: BookEvent): RowOf<typeof IMPORTED> | undefined {
  if (type === 'EntryCreated') return data.source && keyOf('documents', data.source);
  if (type === 'ReferenceChanged' || type === 'ReferenceRestated') return data.source && keyOf(data.table, data.source);
  return undefined;
}

export const imports: Projection = {
  version: 1,
  tables: [IMPORTED, DUPLICATE_KEYS],
  apply({ event, rows }) {
    const row = rowOf(event);
    if (row) rows.add(IMPORTED, row);
    if (event.type !== 'EntryCreated' || event.data.source?.key === undefined) return;
    const { key, hash } = event.data.source;
    rows.put(DUPLICATE_KEYS, { key, hash, documents: (loadedUnder(rows, key)?.documents ?? 0) + 1 });
  },
};
