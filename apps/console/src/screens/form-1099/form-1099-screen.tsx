import type { TaxYear } from '@fisc/client';
import type { ComponentType, ReactNode } from 'react';
import { setParameters, useParameters, useYear, withParameters } from '../../data/location';
import { usePage, useRead } from '../../data/reading';
import { useMay, useSession, useTable } from '../../data/session';
import { counted, labelOf } from '../../ui/labels';
import { Page, Tabs } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/loaded';
import { Download } from './download';
import { yearInHand } from './rules';
import { Corrections, Forms, Lines, Warnings, type ViewProps } from './working-set';
import { YearCommands } from './year-commands';

const VIEWS: Record<string, ComponentType<ViewProps>> = {
  forms: Forms,
  warnings: Warnings,
  lines: Lines,
  corrections: Corrections,
  download: Download,
};
const MOST_COUNTED = 99;

function Standing({ frozen, filings }: TaxYear): ReactNode {
  return (
    <>
      <span className={frozen ? 'badge info' : 'badge plain'}>{frozen ? 'Frozen' : 'Open'}</span>
      {filings > 0 && <span className="badge good">Filed {filings > 1 && counted(filings, 'time')}</span>}
    </>
  );
}

function adviceOn({ frozen, filings }: TaxYear): string {
  if (frozen) return 'Download each form and send it. Once the IRS has accepted them all, mark the year as filed.';
  return filings > 0
    ? 'What now differs is a correction. Freeze the year again to send them.'
    : 'The forms move with the accounts. Look at the warnings, then freeze the year to file it.';
}

/** From the first year in which anything was paid. */
function YearPicker({ year }: { year: number }): ReactNode {
  const thisYear = Number(useSession().forms.today.slice(0, 4));
  const first = Math.min(year, thisYear - 1, usePage('T99L', { limit: 1 }).data?.rows[0]?.year ?? year);
  const last = Math.max(year, thisYear);
  return (
    <select aria-label="Tax year" value={year} onChange={({ target }) => setParameters({ year: target.value })}>
      {Array.from({ length: last - first + 1 }, (_, back) => (
        <option key={back}>{last - back}</option>
      ))}
    </select>
  );
}

function useCount(table: 'T99W' | 'T99C', year: number): string {
  const { data } = usePage(table, { filters: { year }, limit: MOST_COUNTED });
  return data?.rows.length ? ` (${data.rows.length}${data.next === null ? '' : '+'})` : '';
}

function Year({ year }: { year: number }): ReactNode {
  const mayWork = useMay('tax');
  const views = Object.keys(VIEWS).filter((name) => mayWork || name !== 'download');
  const { view: wanted } = useParameters();
  const view = views.find((name) => name === wanted) ?? 'forms';
  const View = VIEWS[view] ?? Forms;
  const counts: Record<string, string> = { warnings: useCount('T99W', year), corrections: useCount('T99C', year) };
  const reading = useRead(['tax-year', year], async (client, at): Promise<TaxYear> => {
    const { rows } = await client.page('T99Y', { filters: { year }, ...at });
    return rows[0] ?? { year, frozen: false, filings: 0 };
  });
  const standing = reading.data;
  const tabs = views.map((name) => ({
    title: labelOf(name) + (counts[name] ?? ''),
    to: withParameters('/1099', { year, view: name }),
    isCurrent: name === view,
  }));
  return (
    <Page
      title={`1099s of ${year}`}
      mark={standing && <Standing {...standing} />}
      about={standing && mayWork && adviceOn(standing)}
      actions={
        <>
          <YearPicker year={year} />
          {standing && mayWork && <YearCommands {...standing} />}
        </>
      }
    >
      <Tabs label="The working set" tabs={tabs} />
      <Loaded reading={reading}>{({ frozen }) => <View year={year} mayAdjust={mayWork && !frozen} />}</Loaded>
    </Page>
  );
}

export function Form1099Screen(): ReactNode {
  const [{ forms }, year] = [useSession(), useYear()];
  if (useTable('T99F')?.readable) return <Year year={year ?? yearInHand(forms.today)} />;
  return (
    <Page title="1099s">
      <Empty>To see the 1099s takes the role tax or auditor.</Empty>
    </Page>
  );
}
