import {
  type Action,
  batchId,
  codeOf,
  divisionOf,
  type Entry,
  evolveEntry,
  isEntryEvent,
  knownNet,
  type Status,
  yearOf,
} from '@fisc/domain';
import type { Projection } from '../projection';
import {
  choice,
  code,
  date,
  defineTable,
  hidden,
  integer,
  json,
  money,
  optional,
  type RowOf,
  time,
  user,
} from '../table';
import { BATCHES, tallyBatch, ticketBatch } from './batches';
import { noteNumber, SEQUENCES, TAKEN_IDS } from './numbers';

export const SUSPENSE = defineTable({
  name: 'SUSF',
  alias: 'suspense',
  about: 'Entries, from NEW until the cycle archives them. `amount` is the net of the lines.',
  key: ['entry'],
  columns: {
    entry: code,
    id: code,
    batch: optional(code),
    code,
    division: code,
    approvingDivision: optional(code),
    action: choice<Action>('code'),
    status: choice<Status>('code'),
    vendor: optional(code),
    amount: money,
    runOn: optional(date),
    version: integer,
    createdBy: user,
    updatedBy: user,
    updatedAt: time,
    created: hidden(integer),
    fy: hidden(integer),
    batchId: hidden(optional(code)),
    state: hidden(json<Entry>()),
  },
  indexes: ['status', 'batchId'],
  weigh: ({ state: { content, messages } }) =>
    1 + content.lines.length + (content.items?.length ?? 0) + messages.length,
});

function rowOf(state: Entry): RowOf<typeof SUSPENSE> {
  const { entry, id, batch, status, content, runOn, version, createdBy, updatedBy, updatedAt } = state;
  return {
    entry,
    id,
    batch,
    code: codeOf(id),
    division: divisionOf(id),
    approvingDivision: state.approvingDivision ?? null,
    action: content.action,
    status,
    vendor: content.vendor ?? null,
    amount: knownNet(state),
    runOn,
    version,
    createdBy,
    updatedBy,
    updatedAt,
    created: state.created,
    fy: yearOf(content.period),
    batchId: batch === null ? null : batchId(id, batch),
    state,
  };
}

export const suspense: Projection = {
  version: 1,
  tables: [SUSPENSE, BATCHES, SEQUENCES, TAKEN_IDS],
  apply({ event, rows }) {
    if (event.type === 'BatchTicketed') ticketBatch(rows, event.data);
    if (!isEntryEvent(event)) return;
    if (event.type === 'EntryCreated') noteNumber(rows, event);

    const before = rows.get(SUSPENSE, event);
    const entry = evolveEntry(before?.state, event);
    const after = entry && rowOf(entry);
    if (after) rows.put(SUSPENSE, after);
    else rows.remove(SUSPENSE, event);

    const batch = (after ?? before)?.batchId;
    if (batch) tallyBatch(rows, batch, before, after);
  },
};
