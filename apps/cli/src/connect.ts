import { FiscClient } from '@fisc/client';
import { messageOf } from '@fisc/sql';

/** A client with the token in FISC_TOKEN, which says so whenever it tries again. */
export function connect(url: string): FiscClient {
  const onRetry = (error: unknown): void => void process.stderr.write(`fisc: ${messageOf(error)} Trying again.\n`);
  return new FiscClient({ url, token: process.env.FISC_TOKEN, onRetry });
}
