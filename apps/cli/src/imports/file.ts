import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { requireImportable, type RowProblem } from '@fisc/domain';
import { escaped } from '../escaped';

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code ?? ''}).`, {
      cause: error,
    });
  }
}

/** Refuses what could not be imported, before any of it is read. */
export function sizeOf(path: string): number {
  reading(path, () => accessSync(path, constants.R_OK));
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${path} is not a file. A pipe will not do, since a file is read twice.`);
  if (stats.size === 0) throw new Error(`${path} is empty.`);
  requireImportable(stats.size);
  return stats.size;
}

export function readMap(path: string): object {
  const text = reading(path, () => readFileSync(path, 'utf8'));
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '')) as object;
  } catch (error) {
    throw new Error(`The map ${path} is not well-formed JSON: ${(error as Error).message}.`, { cause: error });
  }
}

/** A problem may quote a cell, which must not be able to steer the terminal. */
export const problemLine = ({ row, text }: RowProblem): string => `Row ${row}: ${escaped(text)}\n`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
