import { parseReportTerms } from '@fisc/api-offline';
import type { ReportName } from '@fisc/client';
import { inspecting, Pasts, readReport, REAL_RUNTIME, reportNamed, sheetOfReport } from '@fisc/engine';
import type { Location, ReportAnswer } from '@fisc/engine';
import { plainFormatOf, reportFileOf, type ReportFormat } from '@fisc/formats';
import { connect } from '../connect';
import { print } from '../print';
import { printSheet } from '../print-sheet';

export interface ReportOptions extends Location {
  readonly url?: string;
  readonly period?: string;
  readonly bfy?: string;
  readonly fund?: string;
  readonly date?: string;
  readonly asOf?: string;
  readonly format?: ReportFormat | 'json' | 'table';
}

function answerOf(name: string, options: ReportOptions): Promise<ReportAnswer> {
  const { url, period, bfy, fund, date, asOf } = options;
  const terms = parseReportTerms({ period, bfy, fund, date, asOf });
  if (url !== undefined) return connect(url).report(name as ReportName, terms);
  return inspecting(options, (store) =>
    readReport({ store, runtime: REAL_RUNTIME, pasts: new Pasts(store, REAL_RUNTIME) }, reportNamed(name), terms),
  );
}

/** Notes go to standard error, so that what is piped is the report alone. A failed tie point is exit code 1. */
export async function printReport(given: string, options: ReportOptions): Promise<void> {
  const [name, report] = [given.toLowerCase(), reportNamed(given)];
  const { format = plainFormatOf(name) ?? 'table' } = options;
  if (format === 'pdf' && process.stdout.isTTY) throw new Error('A PDF is not text. Send it to a file: > report.pdf');
  const answer = await answerOf(name, options);
  for (const note of answer.notes ?? []) process.stderr.write(`fisc: ${note}\n`);

  const sheet = sheetOfReport(name, report, answer);
  if (format === 'json') await print([`${JSON.stringify(answer)}\n`]);
  else if (format === 'pdf' || format === 'txt') await print(reportFileOf(sheet, answer, format).bytes);
  else await printSheet(sheet, format);
  if (answer.rows.some((row) => 'passed' in row && row.passed === false)) process.exitCode = 1;
}
