import { invalid, type RowProblem } from '@fisc/domain';
import type { Fate, Item } from '@fisc/engine';
import { FeedReading, FEEDS, type FeedName } from '@fisc/formats';
import type { ImportFormat } from './formats';
import { validated } from './validated';

const SHEET_OPTIONS = ['dateFormat', 'decimal', 'encoding', 'sheet', 'map'] as const;

function tell({ reporter }: FeedReading, finding: Item | RowProblem, fate: Fate | undefined): void {
  const { row } = finding;
  if (!('body' in finding)) {
    if (finding.skips === undefined) reporter.tell(row, 'bypassed', { note: finding.text });
    else reporter.tell(row, 'repeated');
  } else if (fate?.is === 'refused') {
    reporter.tell(row, 'bypassed', { note: fate.refusal.message });
  } else {
    const created = [fate, ...(fate?.with ?? [])].filter((each) => each?.is === 'created');
    reporter.tell(row, created.length > 0 ? 'loaded' : 'repeated', {
      entries: created.flatMap(({ entry }) => entry ?? []),
    });
  }
}

/** A feeder system's fixed-width file. */
export function feedFormat(name: FeedName): ImportFormat {
  return {
    permissions: () => FEEDS[name].permissions,
    open(options) {
      if ((options.into ?? 'documents') !== 'documents') throw invalid('into', `must be documents for ${name}`);
      const stray = SHEET_OPTIONS.find((option) => options[option] !== undefined);
      if (stray) throw invalid(stray, `is for spreadsheets, and this file is ${name}`);
      const reading = new FeedReading(name);
      return {
        hasSecrets: true,
        findings: (upload, book) => validated(reading.findings(upload, book)),
        note: (finding, fate) => tell(reading, finding, fate),
        report: () => reading.reporter.report(),
      };
    },
  };
}
