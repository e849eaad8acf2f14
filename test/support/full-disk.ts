import { execFileSync } from 'node:child_process';
import type { Served } from './served';

/** As `under`, it lets a process write no file past this size: a full disk, at the same place on any machine. */
export const filesCappedAt = (kibibytes: number) => ['bash', '-c', `ulimit -f ${kibibytes}; exec "$@"`, '-'];

/** Sets or lifts such a cap on a server that is running. */
export function capFiles(served: Served, bytes: number | 'unlimited'): void {
  execFileSync('prlimit', [`--pid=${served.process.child.pid}`, `--fsize=${bytes}:`]);
}

/** For a test that calls `capFiles`: only Linux has prlimit. */
export const itOnLinux = process.platform === 'linux' ? it : it.skip;
