import { type BookEvent, isPostingEvent, present, type Settings, type Timetable } from '@fisc/domain';
import type { Projection, RowReader } from '../projection';
import { boolean, defineTable, integer, INTERNAL, json, type RowOf, text } from '../table';

export const BOOK = defineTable({
  name: 'BOOK',
  alias: 'book',
  about: 'One row: the settings, and what else is true of the book as a whole.',
  key: ['one'],
  columns: {
    one: integer,
    keyId: text,
    settings: json<Settings>(),
    hasPostings: boolean,
    closedThrough: integer,
    timetable: json<Timetable>(),
  },
  readers: INTERNAL,
});

type BookRow = RowOf<typeof BOOK>;

const THE_ROW = { one: 1 };

/** Absent while the book is empty. */
export const findBookRow = (rows: RowReader): BookRow | undefined => rows.get(BOOK, THE_ROW);
export const bookRow = (rows: RowReader): BookRow => present(findBookRow(rows), 'an opened book');

function changes({ timetable, hasPostings }: BookRow, event: BookEvent): Partial<BookRow> | undefined {
  switch (event.type) {
    case 'SettingsChanged': {
      const { before, after } = event.data;
      const retimed = before.cycleTime !== after.cycleTime || before.timeZone !== after.timeZone;
      return { settings: after, timetable: retimed ? { setAt: event.at, last: null } : timetable };
    }
    case 'YearCloseStarted':
      // Which days the year had must not change under it.
      return { closedThrough: event.data.fy, hasPostings: true };
    case 'CycleStarted':
      return { timetable: { ...timetable, last: { due: event.data.due, startedAt: event.at, completed: false } } };
    case 'CycleCompleted': {
      const { last } = timetable;
      return last && last.due === event.data.due
        ? { timetable: { ...timetable, last: { ...last, completed: true } } }
        : undefined;
    }
    default:
      return !hasPostings && isPostingEvent(event) ? { hasPostings: true } : undefined;
  }
}

export const book: Projection = {
  version: 1,
  tables: [BOOK],
  apply({ event, rows }) {
    if (event.type === 'BookOpened') {
      const { keyId, settings } = event.data;
      const timetable = { setAt: event.at, last: null };
      rows.add(BOOK, { ...THE_ROW, keyId, settings, hasPostings: false, closedThrough: 0, timetable });
      return;
    }
    const row = bookRow(rows);
    const changed = changes(row, event);
    if (changed) rows.put(BOOK, { ...row, ...changed });
  },
};
