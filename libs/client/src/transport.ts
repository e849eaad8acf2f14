import { ConnectionError, FiscError, isPassing, type Problem } from './errors';

export interface ClientOptions {
  /** Where Fisc is served, without `/v1`. In a browser, `location.origin`. */
  readonly url: string;
  /** Left out where a cookie or a proxy says who is asking. */
  readonly token?: string;
  /** Sent with every request. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How many times a request is tried again: 5. A subscription never gives up. */
  readonly retries?: number;
  /** Milliseconds before the first retry: 250. It doubles each time, up to 10 seconds. */
  readonly backoff?: number;
  /** Milliseconds that one try may take, files and subscriptions aside: 120,000. */
  readonly timeout?: number;
  /** Milliseconds of silence after which a subscription reconnects: 30,000, which is three heartbeats. */
  readonly silence?: number;
  /** Told of each fault that will be tried again. */
  readonly onRetry?: (error: unknown) => void;
}

export interface Abortable {
  readonly signal?: AbortSignal;
}

export interface CommandOptions extends Abortable {
  /** Random by default. Give your own to be safe across a restart of your program too. */
  readonly idempotencyKey?: string;
  /** For a command on an entry: it is refused as `STALE` unless this is the entry's version. */
  readonly ifMatch?: number;
}

export interface Call extends CommandOptions {
  readonly method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  readonly path: string;
  /** Null is sent as the empty text, and undefined not at all. */
  readonly query?: Readonly<Record<string, string | number | boolean | null | undefined>>;
  /** A `Blob` is sent as it is, and anything else as JSON. */
  readonly body?: unknown;
  readonly accept?: string;
}

/** A file, and the headers that name it and say what it leaves out. */
export interface FetchedFile {
  readonly body: ReadableStream<Uint8Array>;
  readonly headers: Headers;
}

const LONGEST_BACKOFF = 10_000;

/** A path in which each value is one segment, whatever it holds. */
export function route(parts: TemplateStringsArray, ...values: string[]): string {
  // No escaping keeps a URL parser from taking these as steps through the path.
  const stray = values.find((value) => /^\.{0,2}$/.test(value));
  if (stray !== undefined) throw new RangeError(`"${stray}" is not an ID or a name.`);
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** It ends early if the signal is given. */
function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener('abort', wake);
  });
}

export const either = (own: AbortSignal, given?: AbortSignal): AbortSignal =>
  given ? AbortSignal.any([own, given]) : own;

/** Marks a failure as the network's, which tells it from a mistake that no retry would mend. */
export function overNetwork<T>(pending: Promise<T>, idempotencyKey?: string): Promise<T> {
  return pending.catch((error: unknown) => Promise.reject(new ConnectionError(error, idempotencyKey)));
}

export class Transport {
  private readonly base: string;

  constructor(readonly options: ClientOptions) {
    if (!/^https?:\/\/[^@?#]+$/i.test(options.url) || !URL.canParse(options.url)) {
      throw new TypeError('The URL must be like https://fisc.example, with no password or query.');
    }
    // Left to fetch, the complaint would quote the token.
    if (/[^ -~]/.test(options.token?.trim() ?? '')) throw new TypeError('The token must be printable ASCII.');
    this.base = options.url.replace(/\/+$/, '');
  }

  query<T>(call: Call): Promise<T> {
    return this.retrying(() => this.once<T>(call), call.signal);
  }

  /** Every try goes under one key, so the command is carried out once however many of them arrive. */
  command<T>(call: Call): Promise<T> {
    return this.query({ method: 'POST', ...call, idempotencyKey: call.idempotencyKey ?? randomKey() });
  }

  /** A file. Once it has begun, a fault is an error of the stream. */
  async download(call: Call): Promise<ReadableStream<Uint8Array>> {
    return (await this.file(call)).body;
  }

  async once<T>(call: Call): Promise<T> {
    const signal = either(AbortSignal.timeout(this.options.timeout ?? 120_000), call.signal);
    const response = await this.send({ ...call, signal });
    return JSON.parse(await overNetwork(response.text(), call.idempotencyKey)) as T;
  }

  async open(call: Call): Promise<ReadableStream<Uint8Array>> {
    return (await this.openFile(call)).body;
  }

  /** As `download`, with the answer's headers. */
  file(call: Call): Promise<FetchedFile> {
    return this.retrying(() => this.openFile(call), call.signal);
  }

  private async openFile(call: Call): Promise<FetchedFile> {
    const { body, status, headers } = await this.send(call);
    if (!body) throw new FiscError(status, { detail: 'The answer has no body.' });
    return { body: body as ReadableStream<Uint8Array>, headers };
  }

  /** The wait is partly random, so that clients that failed together do not return together. */
  backOff(failures: number, error: unknown, signal?: AbortSignal): Promise<void> {
    this.options.onRetry?.(error);
    const longest = Math.min((this.options.backoff ?? 250) * 2 ** Math.min(failures, 20), LONGEST_BACKOFF);
    return sleep((longest * (1 + Math.random())) / 2, signal);
  }

  async retrying<T>(attempt: () => Promise<T>, signal?: AbortSignal, retries = this.options.retries ?? 5): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        signal?.throwIfAborted();
        if (!isPassing(error) || failures >= retries) throw error;
        await this.backOff(failures, error, signal);
      }
    }
  }

  private async send(call: Call): Promise<Response> {
    const { method, path, query = {}, body, accept, idempotencyKey, ifMatch, signal } = call;
    const url = new URL(this.base + path);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, String(value ?? ''));
    }
    const headers = new Headers(this.options.headers);
    if (this.options.token) headers.set('authorization', `Bearer ${this.options.token.trim()}`);
    const isFile = body instanceof Blob;
    if (body !== undefined) headers.set('content-type', isFile ? 'application/octet-stream' : 'application/json');
    if (accept !== undefined) headers.set('accept', accept);
    if (idempotencyKey !== undefined) headers.set('idempotency-key', idempotencyKey);
    if (ifMatch !== undefined) headers.set('if-match', `"${ifMatch}"`);

    // A redirect that was followed could turn a command into a GET, and its answer into a false success.
    const request = fetch(url, {
      method,
      headers,
      body: isFile ? body : JSON.stringify(body),
      signal,
      redirect: 'manual',
    });
    const response = await overNetwork(request, idempotencyKey);
    if (response.ok) return response;
    const problem = (await response.json().catch(() => null)) as Problem | null;
    throw new FiscError(response.status, problem ?? {}, idempotencyKey);
  }
}
