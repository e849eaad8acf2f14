import type { PeriodReports } from '@fisc/client';
import type { ComponentType, ReactNode } from 'react';
import { useParams } from 'wouter';
import { fiscalYearOf, monthOf, periodsOf } from '../../data/fiscal-year';
import { Link, setParameters, useParameters, withParameters } from '../../data/location';
import { useRead, useRows } from '../../data/reading';
import { useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Exports } from '../../ui/exports';
import { Page, Tabs } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/loaded';
import { Picker } from '../../ui/picker';
import './reports.css';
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
const optionsOf = (values: readonly (string | number)[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [String(value), String(value)]));

function Choices({ period, bfy, fund }: { period: string; bfy?: string; fund?: string }): ReactNode {
  const { forms } = useSession();
  const funds = useRows('FUND').data?.rows ?? [];
  const [year, thisYear] = [fiscalYearOf(period), fiscalYearOf(forms.period)];
  const budgetYears = funds.map((row) => row.bfy);
  const first = Math.min(thisYear, ...budgetYears);
  const years = Array.from({ length: thisYear - first + 1 }, (_, at) => first + at);
  const months = Object.fromEntries(periodsOf(year).map((each) => [each, `${each.slice(5)} ${monthOf(each, forms)}`]));
  return (
    <div className="row">
      <Picker
        label="Fiscal year"
        options={optionsOf([year, ...years])}
        value={String(year)}
        onChange={(chosen) => setParameters({ period: Number(chosen) === thisYear ? forms.period : `${chosen}-P13` })}
      />
      <Picker
        label="Through"
        options={months}
        value={period}
        onChange={(chosen) => setParameters({ period: chosen })}
      />
      <Picker
        label="Budget year"
        options={{ '': 'All', ...optionsOf(budgetYears) }}
        value={bfy}
        onChange={(chosen) => setParameters({ bfy: chosen || undefined })}
      />
      <Picker
        label="Fund"
        options={{ '': 'All', ...optionsOf(funds.map((row) => row.fund)) }}
        value={fund}
        onChange={(chosen) => setParameters({ fund: chosen || undefined })}
      />
    </div>
  );
}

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
  const [path, parameters] = [`/v1/reports/${name}`, { ...chosen, asOf }];
  const tabs = Object.entries(REPORTS).map(([each, report]) => ({
    title: report.title,
    to: withParameters(`/reports/${each}`, chosen),
    isCurrent: each === name,
  }));
  const download = (format: string, says: string): ReactNode => (
    <a className="button" download href={withParameters(path, { ...parameters, format })}>
      {says}
    </a>
  );
  return (
    <Page
      title={title}
      mark={reading.data?.closed && <span className="badge plain">Closed year</span>}
      about={`${about} Each figure opens what is behind it.`}
      actions={
        reading.data && (
          <>
            {name === 'treasury-file' && download('txt', 'Bulk file')}
            {download('pdf', 'PDF')}
            <Exports path={path} parameters={parameters} />
          </>
        )
      }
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
