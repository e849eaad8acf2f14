// Spreadsheets and PDFs need libraries that are slow to load. Each is loaded at its first use, so no start waits for it.

import type { Readable } from 'node:stream';
import type { Printout, RunRecord } from '@fisc/domain';
import type { Finding, Upload } from './imports/reader';
import type { SheetOptions, SheetTarget } from './imports/sheet/options';
import { lazyBytes } from './bytes';

/** A spreadsheet's documents or reference rows, and what is wrong with the rest. */
export async function* readSheet(
  upload: Upload,
  target: SheetTarget,
  options: SheetOptions = {},
): AsyncIterable<Finding> {
  yield* (await import('./imports/sheet/index.js')).readSheet(upload, target, options);
}

export const remittanceAdviceOf = (record: RunRecord): Readable =>
  lazyBytes(async () => (await import('./bank/remittance-advice.js')).adviceOf(record));

export const printedDocumentOf = (printout: Printout): Readable =>
  lazyBytes(async () => (await import('./documents/index.js')).printed(printout));
