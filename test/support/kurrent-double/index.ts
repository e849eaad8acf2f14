import { promisify } from 'node:util';
import { Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { ServerFeaturesService } from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/serverfeatures_grpc_pb';
import { StreamsService } from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/streams_grpc_pb';
import { Faults } from './faults';
import { Streams, type Appending } from './streams';
import { appendAnswer, appendingOf, batchAnswer, readAnswers, readingOf, supportedMethods } from './wire';

const ERRORS = {
  fail: { code: status.UNAVAILABLE, details: 'Server Is Not Ready' },
  timeout: { code: status.ABORTED, details: 'Operation timed out' },
};

function tooLarge(limit: number) {
  const metadata = new Metadata();
  metadata.set('exception', 'maximum-append-size-exceeded');
  metadata.set('maximum-append-size', `${limit}`);
  return { code: status.INVALID_ARGUMENT, details: `Maximum Append Size of ${limit} Exceeded.`, metadata };
}

/**
 * A stand-in for one KurrentDB node, which the official client talks to over gRPC. It has appends and reads of single
 * streams, and no subscriptions, deletion, truncation or users. It proves the adapter, and says nothing of the real
 * server.
 */
export class KurrentDouble {
  readonly streams = new Streams();
  readonly faults = new Faults();
  private server: Server | undefined;

  /** Without `batches` the client falls back on Append. */
  constructor(
    private port = 0,
    private readonly batches = true,
  ) {}

  get url(): string {
    return `kurrentdb://127.0.0.1:${this.port}?tls=false`;
  }

  /** After `stop`, it comes back on the same port with the same events. */
  async start(): Promise<this> {
    if (this.server) return this;
    const server = (this.server = new Server({ 'grpc.max_receive_message_length': 17 * 2 ** 20 }));
    const methods = ['read', 'append', ...(this.batches ? ['batchappend'] : [])];
    server.addService(ServerFeaturesService, {
      getSupportedMethods: (_call, answer) => answer(null, supportedMethods(methods)),
    });
    server.addService(StreamsService, {
      append: (call, answer) => this.serveAppend(call, answer),
      batchAppend: (call) => this.serveBatchAppend(call),
      read: (call) => this.serveRead(call),
    });
    const bind = promisify(server.bindAsync.bind(server));
    this.port = await bind(`127.0.0.1:${this.port}`, ServerCredentials.createInsecure());
    return this;
  }

  /** Breaks every connection, as a crash would. */
  stop(): void {
    this.server?.forceShutdown();
    this.server = undefined;
  }

  private append(appending: Appending) {
    return this.faults.around('append', appending.stream, () => this.streams.append(appending));
  }

  private serveAppend(call, answer): void {
    const requests = [];
    call.on('data', (request) => requests.push(request));
    call.on('end', async () => {
      if (call.cancelled) return;
      const messages = requests.slice(1).map((request) => request.getProposedMessage());
      const appending = appendingOf(requests[0].getOptions(), messages);
      const outcome = await this.append(appending);
      if (outcome === 'drop') return;
      if (typeof outcome === 'string') answer(ERRORS[outcome]);
      else if (outcome.kind === 'too-large') answer(tooLarge(outcome.limit));
      else answer(null, appendAnswer(outcome, appending.expected));
    });
  }

  private serveBatchAppend(call): void {
    const unfinished = new Map();
    call.on('end', () => call.end());
    call.on('data', async (request) => {
      const correlation = request.getCorrelationId();
      const parts = [...(unfinished.get(`${correlation}`) ?? []), request];
      unfinished.set(`${correlation}`, parts);
      if (!request.getIsFinal()) return;
      unfinished.delete(`${correlation}`);

      const messages = parts.flatMap((part) => part.getProposedMessagesList());
      const appending = appendingOf(parts[0].getOptions(), messages);
      const outcome = await this.append(appending);
      if (outcome === 'drop' || !call.writable) return;
      if (outcome === 'fail') call.emit('error', ERRORS.fail);
      else call.write(batchAnswer(correlation, appending, outcome === 'timeout' ? { kind: outcome } : outcome));
    });
  }

  private async serveRead(call): Promise<void> {
    const options = call.request.getOptions();
    if (!options.hasStream() || options.hasSubscription()) {
      return call.emit('error', { code: status.UNIMPLEMENTED, details: 'The double reads single streams only' });
    }
    const reading = readingOf(call.request);
    const events = await this.faults.around('read', reading.stream, () => this.streams.read(reading));
    if (events === 'drop') return;
    if (typeof events === 'string') return call.emit('error', ERRORS[events]);
    for (const answer of readAnswers(reading.stream, events)) call.write(answer);
    call.end();
  }
}
