import type { Finding, Problem, Upload } from '../reader';
import { Columns, plain } from './columns';
import { Gathering } from './gathering';
import { shown } from './grid/grid';
import { gridsOf } from './grid/open';
import { findHeadings } from './headings';
import { layoutOf } from './layout';
import type { SheetOptions, SheetTarget } from './options';
import { surveyOf, type Survey } from './survey';
import { Table } from './table';

function* unknownColumns(table: Table, columns: Columns, { unread }: Survey): Iterable<Problem> {
  const { number: row, cells } = table.headings.row;
  for (const place of table.layout.unknown) {
    const name = plain(shown(cells[place] ?? ''));
    if (cells[place] === '') continue;
    const near = columns.usual.find(({ heading }) => name.length > 2 && plain(heading).endsWith(name));
    const outcome = unread.has(place) ? ', so no row was read' : '';
    const remedy = `Rename it${near ? ` (${near.heading}?)` : ''}, delete it, or list it under "ignore" in a --map`;
    yield { row, text: `${table.nameOf(place)} is unknown${outcome}. ${remedy}.` };
  }
}

/** Reads the file twice: once for what only the whole of it can tell, and then for its rows. */
export async function* readSheet(upload: Upload, target: SheetTarget, options: SheetOptions): AsyncIterable<Finding> {
  const columns = new Columns(target);
  const headings = await findHeadings(await gridsOf(upload, options), columns, options.map ?? {});
  const table = new Table(headings, layoutOf(headings, columns, options), target);
  const survey = await surveyOf(table);

  yield* unknownColumns(table, columns, survey);
  // It may be a misspelled amount or reference, without which no document is what was meant.
  if (survey.unread.size > 0) return;

  const gathering = new Gathering(table, survey, target.into);
  for await (const rows of table.pages()) yield* rows.flatMap((row) => [...gathering.take(row)]);
  yield* gathering.finish();
}
