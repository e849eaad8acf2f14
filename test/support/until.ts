import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for something that gives no signal. Only the test's own time limit bounds it, so a slow machine passes too. */
export async function until(holds: () => boolean | Promise<boolean>): Promise<void> {
  // Unreferenced, so that a test that has timed out does not keep Jest running.
  while (!(await holds())) await sleep(5, undefined, { ref: false });
}
