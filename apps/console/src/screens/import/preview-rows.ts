import type { ImportCheck } from '@fisc/client';
import { flattened, textOf } from '../../data/fields';

export type PreviewRow = Readonly<Record<string, string>>;

const cellsOf = (record: object): [string, string][] =>
  flattened(record).map(([name, value]) => [name, typeof value === 'boolean' ? (value ? 'Yes' : 'No') : textOf(value)]);

/** What was read, laid out as a spreadsheet has it: a row for each line, and a document's header on its first. */
export function previewOf(entries: ImportCheck['entries']): { columns: string[]; rows: PreviewRow[] } {
  const [headings, lineHeadings] = [new Set(['row']), new Set<string>()];
  const rows = entries.flatMap(({ row, body }) => {
    const { lines = [], ...header } = body as { lines?: readonly object[] };
    const headerCells = cellsOf({ row, ...header });
    for (const [name] of headerCells) headings.add(name);
    return (lines.length > 0 ? lines : [{}]).map((line, at) => {
      const cells = cellsOf(line).map(
        ([name, text]) => [name === 'description' ? 'lineDescription' : name, text] as const,
      );
      for (const [name] of cells) lineHeadings.add(name);
      return Object.fromEntries([...(at === 0 ? headerCells : []), ...cells]);
    });
  });
  const columns = [...new Set([...headings, ...lineHeadings])];
  return { columns: columns.toSorted((a, b) => Number(a === 'amount') - Number(b === 'amount')), rows };
}
