import type { Approval, Content, Entry } from '../lifecycle/entry';

type Shown = 'entry' | 'id' | 'batch' | 'status' | 'version' | 'position' | 'runOn' | 'messages';

export interface EntryView
  extends Content, Pick<Entry, Shown | 'net' | 'authors' | 'createdBy' | 'updatedBy' | 'updatedAt'> {
  readonly approvals: readonly Pick<Approval, 'level' | 'user'>[];
  /** The division whose user gives level 1, where that need not be the entry's own. */
  readonly approvingDivision?: string;
}

export function entryView(entry: Entry): EntryView {
  return {
    entry: entry.entry,
    id: entry.id,
    batch: entry.batch,
    status: entry.status,
    version: entry.version,
    position: entry.position,
    runOn: entry.runOn,
    approvals: entry.approvals.map(({ level, user }) => ({ level, user })),
    approvingDivision: entry.approvingDivision ?? undefined,
    messages: entry.messages,
    authors: entry.authors,
    createdBy: entry.createdBy,
    updatedBy: entry.updatedBy,
    updatedAt: entry.updatedAt,
    net: entry.net,
    ...entry.content,
  };
}
