import { bytesOf, type Upload } from '../../reader';
import type { SheetOptions } from '../options';
import { delimitedGrids } from './delimited';
import { encodingOf } from './encoding';
import { unreadable, type Grid } from './grid';
import { worksheetsOf } from './workbook';

/** By their first bytes, read as Latin-1. */
const OTHER_KINDS: readonly (readonly [start: string | RegExp, kind: string])[] = [
  ['%PDF-', 'a PDF'],
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one with a password'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  ['\x1f\x8b', 'a gzip archive'],
  ['{\\rtf', 'an RTF document'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'XML or a web page'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON'],
];

/** The ways to see a file as rows: each of a workbook's sheets, or a text at each separator that it may have. */
export async function gridsOf(upload: Upload, options: SheetOptions): Promise<Grid[]> {
  const head = await bytesOf(upload, 0, 4_096);
  if (head.length === 0) throw unreadable('The file is empty.');
  const text = head.toString('latin1');
  if (text.startsWith('PK\x03\x04')) return worksheetsOf(upload, options.sheet);

  const other = OTHER_KINDS.find(([start]) => (typeof start === 'string' ? text.startsWith(start) : start.test(text)));
  if (other) throw unreadable(`The file is ${other[1]}. Save its table as xlsx or CSV, and send that.`);
  const encoding = await encodingOf(upload, head, options.encoding);
  if (options.format === 'xlsx') throw unreadable('The file is text, and not an xlsx workbook. Leave out the format.');
  return delimitedGrids(upload, encoding, options.format === 'tsv' ? ['\t'] : [',', ';', '\t', '|']);
}
