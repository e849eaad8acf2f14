import type { BookEvent } from '@fisc/domain';
import type { Projection, Rows } from '../projection';
import { defineTable, integer, INTERNAL, json, text, user } from '../table';

export const RECEIPTS = defineTable({
  name: 'RCPT',
  alias: 'receipts',
  about: 'The first answer under each idempotency key.',
  key: ['user', 'key', 'step'],
  columns: { user, key: text, step: integer, fingerprint: text, answer: json<unknown>() },
  readers: INTERNAL,
  weigh: () => Infinity,
});

/** The writer calls it too, since a command's answer is known only once its events have been projected. */
export function keepReceipt(rows: Rows, { user, receipt }: BookEvent): void {
  if (receipt) rows.add(RECEIPTS, { user, ...receipt });
}

export const receipts: Projection = {
  version: 1,
  tables: [RECEIPTS],
  apply: ({ event, rows }) => keepReceipt(rows, event),
};
