import { FiscClient } from '@fisc/client';
import type { Served } from './served';

/** The typed client of one user, for the server as it is now started. */
export const clientOf = (served: Served, user: string) =>
  new FiscClient({ url: served.url, token: served.as(user).token });
