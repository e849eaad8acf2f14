import { open } from 'node:fs/promises';
import { FileUpload, readWithoutBook } from '@fisc/api-offline';
import type { ImportQuery } from '@fisc/client';
import { withSecretsMasked } from '@fisc/domain';
import { print } from '../print';
import { withProgress } from '../progress';
import { counted, problemLine, sizeOf } from './file';

const CHARACTERS_A_WRITE = 65_536;

/** Prints what a file holds as a JSON array, an entry to a line, and says how many problems it has. */
export async function checkFile(path: string, { map, ...query }: ImportQuery): Promise<number> {
  const size = sizeOf(path);
  const file = await open(path);
  const upload = new FileUpload(file, size);
  const findings = readWithoutBook(upload, { ...query, map: map && JSON.stringify(map) });
  let [entries, problems] = [0, 0];

  async function* printed(onProgress: (phase: string, fraction: number) => void): AsyncIterable<string> {
    let text = '[';
    for await (const finding of findings) {
      if ('body' in finding) {
        text += (entries++ === 0 ? '\n' : ',\n') + JSON.stringify(withSecretsMasked(finding.body));
      } else {
        problems++;
        process.stderr.write((process.stderr.isTTY ? '\r\x1b[K' : '') + problemLine(finding));
      }
      if (text.length < CHARACTERS_A_WRITE) continue;
      yield text;
      text = '';
      // On one terminal, the bar would be drawn among the entries.
      if (!process.stdout.isTTY) onProgress('Checking', upload.fraction);
    }
    yield `${text}\n]\n`;
  }

  await withProgress((onProgress) => print(printed(onProgress))).finally(() => file.close());
  if (problems > 0) process.stderr.write(`${counted(problems, 'problem')}; ${entries} read without any.\n`);
  return problems;
}
