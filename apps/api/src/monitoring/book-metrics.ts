import type { Book } from '@fisc/engine';
import { Counter, exponentialBuckets, Gauge, Histogram, type Registry } from 'prom-client';
import { firstValueFrom, from, of, timeout, type Subscription } from 'rxjs';
import type { Subscribers } from '../streams/subscribers';

/** Well inside Prometheus's own ten seconds, so that a silent store does not take every other figure with it. */
const MILLISECONDS_TO_ASK_THE_STORE = 3_000;

async function isWritable(book: Book): Promise<boolean> {
  const patience = { first: MILLISECONDS_TO_ASK_THE_STORE, with: () => of('The store has not answered.') };
  return (await firstValueFrom(from(book.trouble()).pipe(timeout(patience)))) === undefined;
}

/** Figures that are read when they are asked for, and cost nothing in between. */
export function gaugeBook(registry: Registry, book: Book, subscribers: Subscribers): void {
  const gauge = (name: string, help: string, read: () => number | Promise<boolean>): Gauge =>
    new Gauge({
      name,
      help,
      registers: [registry],
      async collect() {
        this.set(Number(await read()));
      },
    });
  gauge('fisc_head_position', 'The position of the last event that this server knows of.', () => book.position);
  gauge('fisc_commands_waiting', 'Commands that wait to be decided.', () => book.waiting);
  gauge('fisc_subscribers', 'Streams that this server has open.', () => subscribers.count);
  gauge('fisc_writable', '1 if the book takes commands, and 0 if not. /health says why.', () => isWritable(book));
}

/** Another server's commits are left to that server, so that the counts of all of them add up. */
export function countCommits(registry: Registry, book: Book): Subscription {
  const registers = [registry];
  const events = new Counter({ name: 'fisc_events_total', help: 'Events that this server has committed.', registers });
  const commits = new Counter({ name: 'fisc_commits_total', help: 'Commits that this server has made.', registers });
  const sizes = new Histogram({
    name: 'fisc_commit_size_events',
    help: 'How many events each commit held.',
    buckets: exponentialBuckets(1, 4, 7),
    registers,
  });
  return book.advances.subscribe(({ commit }) => {
    const size = commit?.records.length ?? 0;
    if (size === 0) return;
    events.inc(size);
    commits.inc();
    sizes.observe(size);
  });
}
