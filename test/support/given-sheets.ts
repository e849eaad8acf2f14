import type { FormField } from '@fisc/domain';
import { readSheet, type SheetOptions, type SheetTarget } from '@fisc/formats';
import { strToU8, zipSync } from 'fflate';
import { uploadOf } from './files';

export * from './files';

export const field = (name: string, input: FormField['input'] = 'text', more: Partial<FormField> = {}): FormField => ({
  name,
  input,
  ...more,
});

export const DOCUMENTS: SheetTarget = {
  into: 'documents',
  fields: [
    ...[field('batch'), field('date', 'date'), field('vendor', 'code'), field('invoice'), field('description')],
    ...[field('total', 'money'), field('fields'), field('id', 'id', { required: true })],
    field('lines', 'list', {
      fields: [
        ...[field('line', 'integer'), field('amount', 'money'), field('final', 'flag')],
        ...[field('fund', 'code'), field('description')],
      ],
    }),
  ],
};

export const VENDORS: SheetTarget = {
  into: 'VEND',
  fields: [
    ...[field('name'), field('vendor', 'code', { required: true }), field('tin', 'text', { isSecret: true })],
    ...[field('address.city'), field('address.zip'), field('hold', 'flag')],
    ...[field('bank.routing'), field('bank.account', 'text', { isSecret: true })],
    ...[field('approvals', 'money', { isMany: true }), field('percent', 'number')],
  ],
};

/** The bodies that a file gives, and its problems as `3: text`. */
export async function read(file: string | Uint8Array, options: SheetOptions = {}, target = DOCUMENTS, piece?: number) {
  const [problems, parcels] = [[], []];
  for await (const finding of readSheet(uploadOf(file, piece), target, options)) {
    if ('body' in finding) parcels.push(finding);
    else problems.push(`${finding.row}: ${finding.text}`);
  }
  return { bodies: parcels.map(({ body }) => body), problems, parcels };
}

/** What `read` gives for a problem in this row that says these words. */
export const problem = (row: number, words: string) =>
  expect.stringMatching(new RegExp(`^${row}: .*${words.replace(/[$()*+.?[\]^]/g, '\\$&')}`));

/** A cell's style is its place here. */
const FORMATS = ['General', 'm/d/yyyy', '00000', '0.000%', '000\\-00\\-0000', '[Red]"days "#,##0.00', 'h:mm'];

export const styled = (value: number | string, format: string): string =>
  `<c s="${FORMATS.indexOf(format)}"><v>${value}</v></c>`;

/** A number is a number cell, text that begins with `<c` a cell's XML, and other text a shared string. */
export function workbookParts(sheets: Record<string, (string | number)[][]>, { properties = '', foot = '' } = {}) {
  const strings: string[] = [];
  const cell = (value: string | number): string => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<c') ? value : `<c t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`;
  };
  const each = <T>(items: T[], write: (item: T, at: number) => string): string => items.map(write).join('');
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="a/${type}" Target="${id}.xml"/>`;
  const names = Object.keys(sheets);
  const worksheets = names.map((name) => [
    `xl/${name}.xml`,
    `<x:worksheet><sheetData>${each(sheets[name], (row) => `<row>${each(row, cell)}</row>`)}</sheetData>${foot}</x:worksheet>`,
  ]);
  return {
    ...(Object.fromEntries(worksheets) as Record<string, string>),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/>${each(names, (name) => `<sheet name="${name}" r:id="${name}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (name) => relation(name, 'worksheet'))}${each(['styles', 'sharedStrings'], (name) => relation(name, name))}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(FORMATS, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`)}</numFmts><cellXfs>${each(FORMATS, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
}

export const zipOf = (parts: Record<string, string>): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { mtime: 1e12 }),
  );

export const workbook = (...given: Parameters<typeof workbookParts>): Buffer => zipOf(workbookParts(...given));
