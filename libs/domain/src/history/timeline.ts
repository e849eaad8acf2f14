import { type BookEvent, isEntryEvent, isPostingEvent } from '../events';
import { describeSource } from '../imports/source';
import type { Entry } from '../lifecycle/entry';
import { evolveEntry } from '../lifecycle/evolve';
import { spell } from '../money';
import { contentDetails, impactDetails, itemDetails, messageDetail, saveDetails } from './details';
import { lostApprovals } from './lost-approvals';

/** One event in words. They quote users' text, which whoever shows them must escape. */
export interface Happening {
  readonly position: number;
  readonly at: string;
  readonly user: string;
  readonly entry: string | null;
  readonly summary: string;
  readonly details: readonly string[];
}

export interface Timeline {
  readonly happenings: readonly Happening[];
  /** How many came before those, and are left out. */
  readonly earlier: number;
}

function summaryOf(event: BookEvent): string {
  switch (event.type) {
    case 'EntryCreated':
      if (event.data.source) return `Imported from ${describeSource(event.data.source)}`;
      if (event.data.recurrence) {
        const { recurring, author } = event.data.recurrence;
        return `Created from recurring voucher ${recurring}, as ${author} left it`;
      }
      return event.data.copiedFrom ? `Copied from ${event.data.copiedFrom}` : 'Created';
    case 'RecurrenceSkipped':
      return `Recurring voucher ${event.data.recurring} made no entry for ${event.data.month}, since this ID was taken`;
    case 'CommitmentReleased':
      return `Released by the close of its fund's last year, and posted to ${event.data.period}`;
    case 'EntryEdited':
      return 'Checked';
    case 'EntryScheduled':
      return `Scheduled for ${event.data.runOn ?? 'the next cycle'}`;
    case 'EntryApproved':
      return `Approved at level ${event.data.level}, for a size of ${spell(event.data.size)}`;
    case 'EntryUnapproved':
      return `Took back the approval of level ${event.data.level}`;
    case 'EntryReturned':
      return `Returned at level ${event.data.level}`;
    case 'EntryOverridden':
      return `Overrode ${event.data.granted.map(({ code, amount }) => (amount ? `${code} by ${spell(amount)}` : code)).join(', ')}`;
    default: {
      const verb = event.type.replace(/^(Entry|Document)/, '');
      return isPostingEvent(event) ? `${verb}, and posted to ${event.data.period} as of ${event.data.date}` : verb;
    }
  }
}

function* detailsOf(event: BookEvent, before: Entry | undefined): Iterable<string> {
  if (event.type === 'EntryCreated') yield* contentDetails(event.data.content);
  if (event.type === 'EntrySaved' && before) yield* saveDetails(before.content, event.data.content);
  if (isEntryEvent(event)) {
    if ('messages' in event.data) yield* event.data.messages.map(messageDetail);
    for (const { level, user, reason } of lostApprovals(before, event)) {
      yield `The approval of level ${level} by ${user} lapsed. ${reason}`;
    }
  }
  if (!isPostingEvent(event)) return;
  if (isEntryEvent(event)) {
    yield* event.data.approvals.map(({ level, user }) => `Approved at level ${level} by ${user}`);
  }
  yield* itemDetails(event.data);
  yield* impactDetails(event.data);
}

/** Gives a function that puts a document's events into words. It must be given all of them, in order. */
export function narrator(): (event: BookEvent) => Happening {
  const entries = new Map<string | undefined, Entry | undefined>();
  return (event) => {
    const { position, at, user, entry } = event;
    const before = entries.get(entry);
    const after = isEntryEvent(event) ? evolveEntry(before, event) : undefined;
    entries.set(entry, after);
    const summary = summaryOf(event) + (after ? ` (${after.status})` : '');
    return { position, at, user, entry: entry ?? null, summary, details: [...detailsOf(event, before)] };
  };
}
