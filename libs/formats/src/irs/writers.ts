import type { Filing, FilingFormat } from '@fisc/domain';
import type { FilingFile, FilingOptions } from './filing-file';

type FilingWriter = (filing: Filing, options: FilingOptions) => FilingFile | Promise<FilingFile>;

/** Each is loaded at its first use, so that no start waits for it. */
const FILING_WRITERS: Record<FilingFormat, () => Promise<FilingWriter>> = {
  'iris-csv': async () => (await import('./iris/csv.js')).irisCsvOf,
  'iris-xml': async () => (await import('./iris/xml.js')).irisXmlOf,
  pub1220: async () => (await import('./pub1220.js')).pub1220Of,
  pdf: async () => (await import('./copies.js')).copiesOf,
};

export async function writeFiling(format: FilingFormat, filing: Filing, options: FilingOptions): Promise<FilingFile> {
  const write = await FILING_WRITERS[format]();
  return write(filing, options);
}
