import type { FollowUp, ImportOptions, ImportProgress } from '@fisc/domain';
import { ConnectionError, FiscError, type Problem } from './errors';
import { overNetwork, type Abortable, type Call, type Transport } from './transport';

export interface ImportQuery extends ImportOptions<object>, Abortable {
  readonly then?: FollowUp;
  /** For the documents' history. By default, that of a `File`. */
  readonly name?: string;
  readonly onProgress?: (progress: ImportProgress) => void;
}

interface Line<Answer> {
  readonly progress?: ImportProgress;
  readonly answer?: Answer;
  readonly problem?: Problem & { readonly status: number };
}

async function* linesOf(body: ReadableStream<Uint8Array>, idempotencyKey?: string): AsyncIterable<string> {
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  for (let unfinished = ''; ;) {
    const { done, value } = await overNetwork(reader.read(), idempotencyKey);
    if (done) return;
    const lines = (unfinished + decoder.decode(value, { stream: true })).split('\n');
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
}

/** Sending a file again is always safe, so one that is cut off is sent again. It may take as long as it needs. */
export function sendFile<Answer>(
  transport: Transport,
  file: Blob,
  { signal, onProgress, map, idempotencyKey, ...query }: ImportQuery & { idempotencyKey?: string; check?: true },
): Promise<Answer> {
  const name = query.name ?? (file instanceof File ? file.name : undefined);
  const call: Call = {
    method: 'POST',
    path: '/v1/imports',
    query: { ...query, name, map: map && JSON.stringify(map) },
    body: file,
    accept: 'application/x-ndjson',
    idempotencyKey,
    signal,
  };
  return transport.retrying(async () => {
    let outcome: Line<Answer> = {};
    for await (const text of linesOf(await transport.open(call), idempotencyKey)) {
      outcome = JSON.parse(text) as Line<Answer>;
      if (outcome.progress) onProgress?.(outcome.progress);
    }
    if (outcome.problem) throw new FiscError(outcome.problem.status, outcome.problem, idempotencyKey);
    if (outcome.answer === undefined) throw new ConnectionError('the answer was cut short', idempotencyKey);
    return outcome.answer;
  }, signal);
}
