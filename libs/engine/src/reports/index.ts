import { Readable } from 'node:stream';
import { invalid, localDay, notFound } from '@fisc/domain';
import { readEvent } from '@fisc/event-log';
import type { Book } from '../book';
import { type Moment, parseMoment, positionOf } from '../queries/moment';
import type { TableExport } from '../queries/tables';
import { Reading } from '../rows/reading';
import { nowOn } from '../runtime';
import { aging } from './aging';
import type { Report, ReportAnswer, ReportTerms } from './report';
import { PERIOD_REPORTS } from './treasury/reports';

export type * from './report';

const REPORTS = new Map<string, Report>(Object.entries({ ...PERIOD_REPORTS, aging }));

/** A book's folder will do, with no writer. */
type ReadBook = Pick<Book, 'store' | 'pasts' | 'runtime'>;

export function reportNamed(name: string): Report {
  const report = REPORTS.get(name.toLowerCase());
  if (!report) throw notFound(`There is no report of that name. They are: ${[...REPORTS.keys()].join(', ')}.`);
  return report;
}

async function instantOf(book: ReadBook, moment: Moment | undefined): Promise<string> {
  if (moment && 'instant' in moment) return moment.instant;
  if (moment) {
    for await (const [first] of book.store.log.read(moment.position - 1, moment.position))
      if (first) return readEvent(first.line).at;
  }
  return nowOn(book.runtime);
}

/** It is of one position, however long it takes and whatever is posted meanwhile. */
export async function readReport(
  book: ReadBook,
  report: Report,
  { asOf, ...terms }: ReportTerms & { asOf?: string },
): Promise<ReportAnswer> {
  for (const [name, value] of Object.entries<unknown>(terms)) {
    if (value !== undefined && !report.takes.includes(name as keyof ReportTerms))
      throw invalid(name, 'is not a term of this report');
  }
  const moment = asOf === undefined ? undefined : parseMoment(asOf);
  const past = await book.pasts.at(await positionOf(book.store, moment));
  const settings = await new Reading(book.store.tables).settle(({ books }) => books.settings());
  const today = localDay(await instantOf(book, moment), settings.timeZone);
  return { position: past.position, ...(await report.read({ past, today, settings, pasts: book.pasts }, terms)) };
}

export function sheetOfReport(name: string, report: Report, { position, rows }: ReportAnswer): TableExport {
  return { name, columns: report.columns, position, pages: Readable.from([report.flatten?.(rows) ?? rows]) };
}
