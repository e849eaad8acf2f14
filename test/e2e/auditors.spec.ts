import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { filesCappedAt } from '../support/full-disk';
import { accept, fisc, furnish, ok, order, serve, tempFolder } from '../support/served';

let served, lines, head, middle, backup;

function saved(content) {
  const file = join(tempFolder(), 'export.ndjson');
  writeFileSync(file, Array.isArray(content) ? `${content.join('\n')}\n` : content);
  return file;
}

/** A copy of the backup, with this SQL run on it. */
function edited(sql) {
  const data = tempFolder();
  cpSync(backup, data, { recursive: true });
  new Sqlite(join(data, 'main.sqlite')).exec(sql).close();
  return data;
}

const fails = (pattern) => ({ code: 1, stderr: expect.stringMatching(pattern) });
const forged = (line) => line.replace('"user":"clerk"', '"user":"approver"');

beforeAll(async () => {
  served = await furnish(await serve());
  await accept(served, order('M1-10-FIRST', '250.00', { description: 'Gravier, 砂利' }));
  middle = await served.head();
  const orders = Array.from({ length: 600 }, () => ({ verb: 'new', then: 'run', body: order('M1-10-#', '1.00') }));
  await ok(served.as('clerk').post('/v1/bulk', orders));
  head = await served.head();
  lines = (await fisc(['export', '--data', served.data])).stdout.split('\n').slice(0, -1);
  backup = join(tempFolder(), 'backup');
  await fisc(['backup', backup, '--data', served.data]);
});

describe('fisc export', () => {
  it('writes the lines that the API gives', async () => {
    expect(`${lines.join('\n')}\n`).toBe((await served.as('auditor').get('/v1/events/export')).text);
  });

  it('overwrites no file', async () => {
    const file = saved('precious');
    expect(await fisc(['export', '--data', served.data, '--file', file])).toMatchObject(fails(/exists/));
    expect(readFileSync(file, 'utf8')).toBe('precious');
  });

  it("passes the auditors' page's own check, which an altered one fails", () => {
    const [, script] = /```python\n(.*?)```/s.exec(readFileSync(join(__dirname, '../../docs/auditors.md'), 'utf8'));
    const check = (file) => execFileSync('python3', ['-c', script, file], { encoding: 'utf8', stdio: 'pipe' });
    expect(check(saved(lines))).toBe(`${head.position} ${head.hash}\n`);
    expect(() => check(saved(lines.with(99, forged(lines[99]))))).toThrow(/line 101/);
  });
});

describe('fisc verify', () => {
  it('passes a book beside its server, under writes, and its backup', async () => {
    const verifying = fisc(['verify', '--data', served.data, '--head', middle.hash]);
    let isDone = false;
    void verifying.then(() => (isDone = true));
    while (!isDone) await served.as('clerk').enter(order('RQ-10-#', '0.01'), 'run');
    expect(await verifying).toMatchObject({ code: 0 });
    expect(await fisc(['verify', '--data', backup])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(head.hash),
    });
  });

  it('passes an export that Windows has saved again', async () => {
    const file = saved(Buffer.from(`\ufeff${lines.join('\r\n')}\r\n\r\n`, 'utf16le'));
    expect(await fisc(['verify', '--file', file, '--head', head.hash])).toMatchObject({ code: 0 });
  });

  it.each([
    ['changed', () => lines.with(99, forged(lines[99])), /Position 101: .* Event 100 or this one was changed/],
    ['dropped', () => lines.toSpliced(99, 1), /Position 100: found event 101/],
    ['reordered', () => lines.toSpliced(99, 2, lines[100], lines[99]), /Position 100: found event 101/],
    ['inserted', () => lines.toSpliced(99, 0, lines[50]), /Position 100: .* inserted/],
    ['damaged', () => lines.with(99, lines[99].slice(0, 40)), /Position 100: the line is not an event/],
    ['cut off', () => lines.slice(0, 99), /not in the chain, which ends at position 99/],
    ['emptied', () => [], /Position 1: there is no event/],
  ])('names an event that was %s', async (_, tamper, pattern) => {
    expect(await fisc(['verify', '--file', saved(tamper()), '--head', head.hash])).toMatchObject(fails(pattern));
  });

  it.each([
    [
      `UPDATE allotments SET available = available + 1`,
      /ALLT row ".*TRAILS": available is 99150.01, and the log gives 99150.00/,
    ],
    [`DELETE FROM obligations WHERE id = 'M1-10-FIRST'`, /OBLH row "M1-10-FIRST" is missing/],
    [
      `INSERT INTO tokens (hash, holder, is_by_subject, _since) VALUES ('abc', 'admin', 0, 1)`,
      /TOKN row "abc" does not follow from the log/,
    ],
    [`UPDATE allotments_past SET obligated = 0`, /ALLT \(past\) row/],
    [`DROP TRIGGER events_refuse_delete; DELETE FROM events WHERE position > 900`, /Position 901: .* cut off/],
    [
      `DROP TRIGGER events_refuse_update; UPDATE events SET document = NULL WHERE position = 100`,
      /row "100": document is null/,
    ],
  ])('names the row after %s', async (sql, pattern) => {
    expect(await fisc(['verify', '--data', edited(sql)])).toMatchObject(fails(pattern));
  });
});

it.each(['UPDATE events SET line = 0', 'DELETE FROM events'])('the log refuses %s', (sql) => {
  expect(() => edited(sql)).toThrow('events is append-only');
});

describe('fisc rebuild', () => {
  it('mends edited tables from the log', async () => {
    const data = edited('DELETE FROM allotments');
    expect(await fisc(['rebuild', '--data', data])).toMatchObject({ code: 0 });
    expect(await fisc(['verify', '--data', data, '--head', head.hash])).toMatchObject({ code: 0 });
  });

  it('makes a book as it stood, which works without the key', async () => {
    const data = tempFolder();
    const { stdout } = await fisc(['rebuild', '--data', backup, '--into', data, '--until', `${middle.position}`]);
    expect(stdout).toContain(middle.hash);
    const copy = await serve({ data });
    expect(await copy.as('admin').rows('ALLT')).toMatchObject([{ obligated: '250.00' }]);
    await copy.stop();
  });

  it('is finished by running it again after a kill, and is not served until then', async () => {
    const data = tempFolder();
    const args = ['rebuild', '--file', saved(lines), '--data', data];
    const stopped = await fisc(args, { under: filesCappedAt(2_000) });
    expect(stopped.code).not.toBe(0);
    expect(await fisc(['serve', '--data', data, '--port', '0'])).toMatchObject(fails(/has not finished/));
    expect(await fisc(args)).toMatchObject({ code: 0, stdout: expect.stringContaining(head.hash) });
    expect(await fisc(['verify', '--data', data])).toMatchObject({ code: 0 });
  });

  it('leaves alone another book, a longer one and one being served; and makes none from a broken export', async () => {
    const [other, fresh] = [await serve(), join(tempFolder(), 'new')];
    await other.stop();
    const rebuild = (content, data) => fisc(['rebuild', '--file', saved(content), '--data', data]);
    expect(await rebuild(lines, other.data)).toMatchObject(fails(/Another book/));
    expect(await rebuild(lines.slice(0, 60), backup)).toMatchObject(fails(/past 60/));
    expect(await fisc(['rebuild', '--data', served.data])).toMatchObject(fails(/in use/));
    expect(await rebuild(lines.toSpliced(99, 1), fresh)).toMatchObject(fails(/Position 100/));
    expect(existsSync(fresh)).toBe(false);
  });
});
