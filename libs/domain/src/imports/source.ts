/** The place in a file that an entry or a reference row came from. */
export interface Source {
  readonly file?: string;
  /** Made with the book's key, since a TIN in a file could be guessed from a plain hash of it. */
  readonly hash: string;
  /** Which of several that begin at one row, as in the sheets of a workbook. */
  readonly part?: string;
  /** A feeder's own name for it, or a digest of a spreadsheet's document, under which no other file may load anything. */
  readonly key?: string;
  readonly row: number;
}

export function describeSource({ file, part, row }: Source): string {
  const place = part === undefined ? `row ${row}` : `row ${row} (${part})`;
  return `${place} of ${file === undefined ? 'a file with no name' : JSON.stringify(file)}`;
}
