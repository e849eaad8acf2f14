import { randomUUID } from 'node:crypto';
import { actInBulk, putReference, REAL_RUNTIME } from '@fisc/engine';
import { Conflict } from '@fisc/sql';
import { binaryEvent, jsonEvent, KurrentDBClient } from '@kurrent/kurrentdb-client';
import { KurrentLog } from '../../libs/event-log/src/kurrent/kurrent-log';
import { allRows } from '../support/identities';
import { KurrentDouble } from '../support/kurrent-double';
import { as, furnish, KEY } from '../support/memory-book';
import { linesOf } from '../support/pages';
import { until } from '../support/until';
import { double, eventStoreUrl, open, placeIn } from './places';

const MIB = 2 ** 20;
/** Longer than any test, so that no call runs out of it but by `outwait`. */
const PATIENCE = 3_600_000;
const endings = [];

afterEach(async () => {
  jest.restoreAllMocks();
  double.faults.clear();
  await double.start();
  for (const end of endings.splice(0)) await end();
});

function clientOf(url) {
  const client = KurrentDBClient.connectionString(url);
  endings.push(() => client.dispose());
  return client;
}

async function logOf(url, book = randomUUID()) {
  const log = await KurrentLog.open(url, book, PATIENCE);
  endings.push(() => log.close());
  return log;
}

const commit = (after, ...lines) => ({
  id: randomUUID(),
  after,
  records: lines.map((line, at) => ({ position: after + at + 1, document: null, line })),
});

describe.each(['BatchAppend', 'Append'])('the double, by %s', (call) => {
  it('keeps the rules of expected revisions, retries and size', async () => {
    const server = await new KurrentDouble(0, call === 'BatchAppend').start();
    const client = clientOf(server.url);
    endings.push(() => server.stop());
    const [a, b, c] = ['A', 'B', 'C'].map((type) => jsonEvent({ type, data: {} }));
    const large = binaryEvent({ type: 'Large', data: new Uint8Array(MIB) });
    const wrong = 'wrong-expected-version';
    for (const [events, streamState, answer] of [
      [[a], 'stream_exists', wrong],
      [[a, b], 'no_stream', 1n],
      [[a, b], 'no_stream', 1n],
      [[a], 'no_stream', 0n],
      [[a, c], 'no_stream', wrong],
      [[c], 2n, wrong],
      [[a, b], 'any', 1n],
      [[a], 1n, 2n],
      [[large], 2n, 'maximum-append-size-exceeded'],
    ]) {
      const appending = client.appendToStream('rules', events, { streamState });
      expect(await appending.then((result) => result.nextExpectedRevision).catch((error) => error.type)).toBe(answer);
    }
    expect(server.streams.of('rules').map(({ type }) => type)).toEqual(['A', 'B', 'A']);
  });
});

describe('the log in KurrentDB', () => {
  it('lets one of two writers win a position', async () => {
    const book = randomUUID();
    const [first, second] = [await logOf(eventStoreUrl(), book), await logOf(eventStoreUrl(), book)];
    await first.append(commit(0, 'one'));
    await expect(second.append(commit(0, 'rival'))).rejects.toBeInstanceOf(Conflict);
    await second.append(commit(1, 'two'));
    await expect(first.append(commit(1, 'rival'))).rejects.toBeInstanceOf(Conflict);
    expect(await linesOf(first)).toEqual(['one', 'two']);
  });

  it.each([
    ['a commit', ['a', 'b', 'c', 'd', 'e'].map((letter) => letter.repeat(MIB / 2))],
    ['one event, cut inside its characters,', ['before', `x${'𝐀'.repeat(MIB / 2)}`, 'after']],
  ])('takes %s over 1 MiB, once however often it is sent, and reads on from any position', async (_, lines) => {
    const book = randomUUID();
    const [log, large] = [await logOf(eventStoreUrl(), book), commit(0, ...lines)];
    await log.append(large);
    await log.append(large);
    await log.append(commit(lines.length, 'last'));
    const reader = await logOf(eventStoreUrl(), book);
    // Backwards, so that what the reader has already seen is of no help to it.
    for (let after = lines.length + 1; after >= 0; after--) {
      const read = await linesOf(reader, after);
      expect(read.join() === [...lines, 'last'].slice(after).join()).toBe(true);
    }
  });

  it.each([
    ['$maxAge', { maxAge: 86_400 }],
    ['$maxCount', { maxCount: 1_000 }],
    ['$tb', { truncateBefore: 5 }],
  ])('refuses a stream with %s, until that is removed', async (setting, metadata) => {
    const [place, client] = [placeIn('KurrentDB and SQLite'), clientOf(eventStoreUrl())];
    await client.setStreamMetadata(`fisc-${place.book}`, metadata);
    await expect(open(place)).rejects.toThrow(`has ${setting} in its metadata`);
    await client.setStreamMetadata(`fisc-${place.book}`, { cacheControl: 10 });
    expect((await open(place)).position).toBe(0);
  });

  it('refuses a stream that something else has written to', async () => {
    const place = placeIn('KurrentDB and SQLite');
    await clientOf(eventStoreUrl()).appendToStream(`fisc-${place.book}`, jsonEvent({ type: 'Other', data: {} }));
    await expect(open(place)).rejects.toThrow(/not written by Fisc/);
  });
});

describe('when KurrentDB misbehaves', () => {
  const runtime = { ...REAL_RUNTIME, sleep: (milliseconds) => REAL_RUNTIME.sleep(Math.min(milliseconds, 20)) };
  const addDivision = (book, division) => putReference(book, as('admin'), 'DVSN', [{ division }]);
  const divisionsOf = async (book) => (await allRows(book.store)).DVSN.map((row) => row.division);

  async function newBook() {
    const place = placeIn('KurrentDB and SQLite', { eventStore: double.url });
    const book = await open(place, { runtime });
    await book.found(KEY, 'admin-token');
    const another = () => open(placeIn('KurrentDB and SQLite', { eventStore: double.url, book: place.book }));
    return { book, stream: `fisc-${place.book}`, another };
  }

  /** Makes a call and, once a fault has struck it, rings the timer that it set. */
  async function outwait(call: () => Promise<unknown>) {
    const timers = jest.spyOn(globalThis, 'setTimeout').mock.calls;
    const ring = () => timers.findLast(([, delay]) => delay === PATIENCE)[0]();
    await Promise.all([call(), until(() => double.faults.struck > 0).then(ring)]);
  }

  it('gives up on a silent read', async () => {
    const log = await logOf(double.url);
    double.faults.add({ on: 'read', does: 'drop' });
    await expect(outwait(() => log.end())).rejects.toThrow(/no answer/);
    expect(await log.end()).toBe(0);
  });

  it.each(['before', 'after'])('gives up on an append that falls silent %s it is written', async (when) => {
    const [log, append] = [await logOf(double.url), commit(0, 'one', 'two')];
    double.faults.add({ on: 'append', does: 'drop', when });
    await expect(outwait(() => log.append(append))).rejects.toMatchObject({
      message: expect.stringMatching(/no answer/),
      isUncertain: true,
    });
    await log.append(append);
    expect(await linesOf(log)).toEqual(['one', 'two']);
  });

  it('writes once when the first try arrives after its retry', async () => {
    const book = randomUUID();
    const [log, append] = [await logOf(double.url, book), commit(0, 'one')];
    let arrive;
    double.faults.add({ on: 'append', does: () => new Promise((resolve) => (arrive = resolve)) });
    await expect(outwait(() => log.append(append))).rejects.toThrow(/no answer/);
    await log.append(append);
    arrive();
    expect(await linesOf(log)).toEqual(['one']);
    expect(double.streams.of(`fisc-${book}`)).toHaveLength(1);
  });

  it.each([
    ['fail', 'before'],
    ['fail', 'after'],
    ['timeout', 'before'],
    ['timeout', 'after'],
  ])('records a command once though its appends %s %s they are written', async (does, when) => {
    const { book, stream } = await newBook();
    const before = book.position;
    double.faults.add({ on: 'append', does, when, times: 2 });
    await addDivision(book, 'N');
    expect(double.faults.struck).toBe(2);
    expect([book.position, double.streams.of(stream).length]).toEqual([before + 1, before + 1]);
  });

  it('says that a command may have been recorded when no try is answered, and then shows it', async () => {
    const { book } = await newBook();
    double.faults.add({ on: 'append', does: 'fail', when: 'after', times: Infinity });
    await expect(addDivision(book, 'N')).rejects.toThrow(/may have been recorded/);
    double.faults.clear();
    await addDivision(book, 'S');
    expect(await divisionsOf(book)).toEqual(['N', 'S']);
  });

  it('never projects half a commit, and passes over it when another writer follows', async () => {
    const { book, stream, another } = await newBook();
    const before = book.position;
    const vendors = Array.from({ length: 2_500 }, (_, at) => ({ vendor: `V${at}`, name: 'Example '.repeat(25) }));
    double.faults.add({ on: 'append', does: 'fail', skip: 1, times: Infinity });
    await expect(putReference(book, as('admin'), 'VEND', vendors)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    double.faults.clear();
    expect(double.streams.of(stream).length).toBeGreaterThan(before);

    const second = await another();
    expect(second.position).toBe(before);
    await addDivision(second, 'N');
    await addDivision(book, 'S');
    for (const each of [book, second, await another()]) {
      await each.sync();
      expect([each.position, await divisionsOf(each)]).toEqual([before + 2, ['N', 'S']]);
      expect((await allRows(each.store)).VEND).toEqual([]);
    }
  });

  it('decides a large commit again when another writer cuts into it', async () => {
    const { book, stream, another } = await newBook();
    await furnish(book);
    const second = await another();
    const lines = Array.from({ length: 999 }, () => ({ amount: '1.00', description: 'Gravel '.repeat(25) }));
    const commands = Array.from({ length: 8 }, () => ({ verb: 'new', form: { id: 'RQ-E-N#', lines } }));
    double.faults.add({ on: 'append', stream, skip: 1, does: () => addDivision(second, 'N') });
    await actInBulk(book, as('clerk'), commands);
    expect(double.faults.struck).toBe(1);

    const rows = await allRows((await another()).store);
    expect(rows.SUSF.filter(({ code }) => code === 'RQ')).toHaveLength(8);
    expect(rows.DVSN.map((row) => row.division)).toContain('N');
    expect(await allRows(book.store)).toEqual(rows);
  });

  it('refuses commands during an outage, says why, and recovers by itself', async () => {
    const { book } = await newBook();
    double.stop();
    await expect(addDivision(book, 'N')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect(await book.trouble()).toMatch(/KurrentDB/);
    await double.start();
    expect(await book.trouble()).toBeUndefined();
    await addDivision(book, 'S');
    expect(await divisionsOf(book)).toEqual(['S']);
  });
});
