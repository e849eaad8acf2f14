// The way in for `fisc import --check` and `fisc report`, which need the DTOs' rules but no server.
import 'reflect-metadata';
import type { RowProblem } from '@fisc/domain';
import type { Item } from '@fisc/engine';
import type { Upload } from '@fisc/formats';
import { parse } from './validation/parse';
import { formatOf, recognised } from './imports/formats';
import { ImportDto } from './imports/import.dto';

export { parseReportTerms } from './reports/report-query.dto';
export { FileUpload } from './imports/file-upload';

/** `given` is what the route takes as its query. */
export async function* readWithoutBook(upload: Upload, given: object): AsyncIterable<Item | RowProblem> {
  const options = await recognised(parse(ImportDto, given), upload);
  for await (const finding of formatOf(options).open(options).findings(upload)) {
    yield finding;
    if ('body' in finding && finding.with) yield* finding.with;
  }
}
