import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { inspecting, openExternalLog, storedLog, type Location } from '@fisc/engine';
import { exportOf, sha256, type EventSource } from '@fisc/event-log';
import { errorCode, SetupError } from '@fisc/sql';
import { print } from '../print';

export interface ExportOptions extends Location {
  readonly file?: string;
}

/** Half an export is a sound chain too, so the file takes its name only when it is whole. */
async function save(lines: AsyncIterable<string>, file: string): Promise<void> {
  if (existsSync(file)) throw new SetupError(`${file} exists, and an export overwrites nothing. Give another name.`);
  const partial = `${file}.partial`;
  try {
    await pipeline(lines, createWriteStream(partial, { flush: true, mode: 0o600 }));
  } catch (error) {
    rmSync(partial, { force: true });
    throw errorCode(error).startsWith('E') ? new SetupError(`${file} cannot be written (${errorCode(error)}).`) : error;
  }
  renameSync(partial, file);
}

async function write(source: EventSource, file: string | undefined): Promise<void> {
  const log = await storedLog(source);
  let last = '';
  async function* noted(): AsyncIterable<string[]> {
    for await (const lines of log.read()) {
      last = lines.at(-1) ?? last;
      yield lines;
    }
  }
  if (file !== undefined) await save(exportOf(noted()), file);
  else if (!(await print(exportOf(noted())))) throw new Error('The export is not whole: its reader closed the pipe.');
  process.stderr.write(`Exported ${log.size} events, with the head ${sha256(last)}\n`);
}

/** A log in KurrentDB is exported without any tables. */
export async function exportLog(options: ExportOptions): Promise<void> {
  const external = await openExternalLog(options);
  if (external) await write(external, options.file).finally(() => external.close());
  else await inspecting(options, ({ log }) => write(log, options.file));
}
