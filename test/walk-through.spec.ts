import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { freePort } from './support/free-port';
import { tempFolder } from './support/served-process';

const ROOT = join(__dirname, '..');
const END_OF_BLOCK = '--- end of block ---';

/** Each bash block of the page, with the text block that follows it, if one does. */
function stepsOf(page) {
  const blocks = page.matchAll(/```bash\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g);
  return Array.from(blocks, ([, script, printed = '']) => ({ script, printed }));
}

it('prints what the walk-through says, when its blocks are run as written', async () => {
  const page = readFileSync(join(ROOT, 'docs/walk-through.md'), 'utf8');
  const steps = stepsOf(page);
  expect(steps.filter((step) => step.printed)).toHaveLength(page.split('```text').length - 1);

  const env = { PATH: process.env.PATH, TMPDIR: tempFolder(), FISC_PORT: String(await freePort()) };
  const stopServerOnFailure = `trap '[ $? = 0 ] || kill $SERVER' EXIT`;
  const script = [stopServerOnFailure, ...steps.map((step) => `${step.script}echo '${END_OF_BLOCK}'`)].join('\n');
  const shell = spawn('bash', ['-e', '-c', script], { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [output, errors, [code]] = await Promise.all([text(shell.stdout), text(shell.stderr), once(shell, 'exit')]);

  const printed = output.replaceAll('\r', '').split(`${END_OF_BLOCK}\n`).slice(0, -1);
  expect({ code, errors, printed }).toEqual({ code: 0, errors: '', printed: steps.map((step) => step.printed) });
});
