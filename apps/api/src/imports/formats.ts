import { invalid, unambiguousFields } from '@fisc/domain';
import type { FeedBook, ImportOptions, Permission, RowProblem } from '@fisc/domain';
import type { Consignment, Item } from '@fisc/engine';
import {
  FEEDS,
  parseColumnMap,
  readSheet,
  recogniseFeed,
  type FeedName,
  type ColumnMap,
  type Upload,
} from '@fisc/formats';
import { feedFormat } from './feed-format';
import { withDuplicateKeys } from './repeats';
import { targetOf } from './targets';
import { validated } from './validated';

/** In a URL, the map is JSON. */
export type QueryOptions = ImportOptions<string>;

/** One reading of one file. With `note` and `report`, it adds to the answer. */
export interface Reading extends Pick<Consignment, 'hasSecrets' | 'note' | 'report'> {
  /** `fisc import --check` has no book. */
  findings(upload: Upload, book?: FeedBook): AsyncIterable<Item | RowProblem>;
}

export interface ImportFormat {
  /** The sender needs them all. */
  permissions(options: QueryOptions): readonly Permission[];
  /** Called before the file is taken, so a bad option is refused here. */
  open(options: QueryOptions): Reading;
}

export const SHEETS = ['csv', 'tsv', 'xlsx'] as const;

function mapOf(json: string): ColumnMap {
  try {
    return parseColumnMap(JSON.parse(json));
  } catch (error) {
    throw error instanceof SyntaxError ? invalid('map', 'is not well-formed JSON') : error;
  }
}

function spreadsheet(format?: (typeof SHEETS)[number]): ImportFormat {
  return {
    permissions: ({ into = 'documents' }) => [into === 'documents' ? 'enter documents' : 'administer the book'],
    open({ into = 'documents', dateFormat, decimal, encoding, sheet, map }) {
      const options = { format, dateFormat, decimal, encoding, sheet, map: map === undefined ? map : mapOf(map) };
      return {
        hasSecrets: targetOf(into).fields.some((field) => field.isSecret),
        async *findings(upload, book) {
          const declared = await book?.read((books) => unambiguousFields(books.documentTypes()));
          const findings = validated(readSheet(upload, targetOf(into, declared), options));
          yield* book ? withDuplicateKeys(findings, book.today) : findings;
        },
      };
    },
  };
}

/** Every format that can be imported, by the name that `format` takes. */
export const FORMATS: Readonly<Record<string, ImportFormat>> = {
  csv: spreadsheet('csv'),
  tsv: spreadsheet('tsv'),
  xlsx: spreadsheet('xlsx'),
  ...Object.fromEntries(Object.keys(FEEDS).map((name) => [name, feedFormat(name as FeedName)])),
};

/** A file of no stated or recognised format is a spreadsheet, whose bytes tell which. */
export const formatOf = ({ format = '' }: QueryOptions): ImportFormat => FORMATS[format] ?? spreadsheet();

/** The options with the format that the file's first record shows, if they state none. */
export async function recognised(options: QueryOptions, upload: Upload): Promise<QueryOptions> {
  return { ...options, format: options.format ?? (await recogniseFeed(upload)) };
}
