import './reports.css';
import type { PeriodReports } from '@fisc/client';
import type { ComponentType, ReactNode } from 'react';
import { useParams } from 'wouter';
import { Link, useParameters, withParameters } from '../../data/location';
import { useRead } from '../../data/reading';
import { useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Exports } from '../../ui/exports';
import { Page, Tabs } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/loaded';
import { Choices } from './choices';
import { Sf133, StatusOfFunds, TiePoints, TreasuryFile, TrialBalance } from './views';

type Name = keyof PeriodReports;

const REPORTS: {
  readonly [N in Name]: { title: string; about: string; View: ComponentType<{ answer: PeriodReports[N] }> };
} = {
  'status-of-funds': {
    title: 'Status of funds',
    about: "Each allotment's budget against its spending.",
    View: StatusOfFunds,
  },
  'trial-balance': { title: 'Trial balance', about: 'Balances before closing, debits positive.', View: TrialBalance },
  sf133: { title: 'SF 133', about: 'Budget execution and budgetary resources.', View: Sf133 },
  'tie-points': { title: 'Tie points', about: 'Figures that must agree, and the FACTS II edits.', View: TiePoints },
  'treasury-file': {
    title: 'Treasury file',
    about: 'The trial balance by Treasury symbol and attributes.',
    View: TreasuryFile,
  },
};

const isReport = (name: string): name is Name => Object.hasOwn(REPORTS, name);

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it ties the view to its answer
function Report<N extends Name>({ name }: { name: N }): ReactNode {
  const { title, about, View } = REPORTS[name];
  const { period, bfy, fund, asOf } = useParameters();
  const chosen = { period, bfy, fund };
  const reading = useRead<PeriodReports[N]>(['report', name, chosen], (client, at) =>
    client.report(name, { period, fund, bfy: bfy === undefined ? undefined : Number(bfy), ...at }),
  );
  const { forms } = useSession();
  const shown = reading.data?.period ?? (period !== undefined && /^\d{4}-P\d\d$/.test(period) ? period : forms.period);
  const tabs = Object.entries(REPORTS).map(([each, report]) => ({
    title: report.title,
    to: withParameters(`/reports/${each}`, chosen),
    isCurrent: each === name,
  }));
  const formats = { ...(name === 'treasury-file' && { txt: 'Bulk file' }), pdf: 'Export PDF' };
  return (
    <Page
      title={title}
      mark={reading.data?.closed && <span className="badge plain">Closed year</span>}
      about={`${about} Each figure opens what is behind it.`}
      actions={reading.data && <Exports path={`/v1/reports/${name}`} parameters={{ ...chosen, asOf }} more={formats} />}
    >
      <Tabs label="Reports" tabs={tabs} />
      <Choices period={shown} bfy={bfy} fund={fund} />
      <Loaded reading={reading}>
        {(answer) => (
          <>
            {answer.notes.map((note) => (
              <Callout key={note} tone="warn">
                {note}
              </Callout>
            ))}
            {answer.rows.length > 0 ? (
              <View answer={answer} />
            ) : (
              <Empty>Nothing has been posted through {answer.period}.</Empty>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

export function ReportsScreen(): ReactNode {
  const name = useParams().name ?? 'status-of-funds';
  if (isReport(name)) return <Report key={name} name={name} />;
  return (
    <Page title="There is no such report">
      <Link to="/reports">See the reports</Link>
    </Page>
  );
}
