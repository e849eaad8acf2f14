import { randomUUID } from 'node:crypto';
import { setImmediate, setTimeout } from 'node:timers/promises';

export interface Logger {
  info(details: object, message: string): void;
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}

/** All that the engine takes from the world besides its stores, so that a test or a demo can supply its own. */
export interface Runtime {
  /** Milliseconds since 1970. */
  now(): number;
  /** With 0, it only lets waiting input and output through. */
  sleep(milliseconds: number): Promise<void>;
  uuid(): string;
  readonly logger: Logger;
}

const ignore = (): void => undefined;

export const REAL_RUNTIME: Runtime = {
  now: () => Date.now(),
  sleep: (milliseconds) => (milliseconds === 0 ? setImmediate() : setTimeout(milliseconds)),
  uuid: () => randomUUID(),
  logger: { info: ignore, warn: ignore, error: ignore },
};

/** An ISO instant. */
export const nowOn = (runtime: Runtime): string => new Date(runtime.now()).toISOString();
