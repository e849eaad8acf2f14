import { openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import type { ImportQuery } from '@fisc/client';
import { connect } from '../connect';
import { withProgress } from '../progress';
import { counted, problemLine, sizeOf } from './file';

/** Loads a file into a served book, prints the counts as JSON, and says how many problems it has. */
export async function sendFile(path: string, url: string, query: ImportQuery): Promise<number> {
  sizeOf(path);
  const { stdout, stderr } = process;
  const client = connect(url);
  const file = await openAsBlob(path);
  const outcome = await withProgress((show) => {
    show('Sending', 0);
    return client.import(file, {
      ...query,
      name: basename(path),
      onProgress: ({ phase, fraction }) => show(phase === 'reading' ? 'Reading' : 'Loading', fraction),
    });
  });

  const { problems, problemCount } = outcome;
  stdout.write(`${JSON.stringify(outcome, null, 2)}\n`);
  stderr.write(problems.map(problemLine).join(''));
  if (problemCount > problems.length) stderr.write(`${counted(problemCount, 'problem')} in all; --check lists them.\n`);
  return problemCount;
}
