import type { AllotmentStatus, Caption, OfFund, PeriodReports } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { FIGURES, fundInWords } from '../../data/levels';
import { columnOf } from '../../ui/columns';
import { DataTable, type Column, type TableProps } from '../../ui/data-table';
import { counted, labelOf } from '../../ui/labels';
import { Callout } from '../../ui/callout';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/paging';
import { Amount, Status } from '../../ui/values';
import { AllotmentChanges } from './allotment-changes';
import { Figure } from './figure';
import { Makeup } from './makeup';
import { Postings } from './postings';

type Props<Name extends keyof PeriodReports> = { readonly answer: PeriodReports[Name] };
type RowOf<Name extends keyof PeriodReports> = PeriodReports[Name]['rows'][number];

const FUNDS_ACROSS = 12;

const FUND: Column<OfFund> = { title: 'Fund', cell: (row) => <span className="code">{fundInWords(row)}</span> };
const TITLE: Column<{ title: string }> = { title: 'Title', cell: ({ title }) => title };

function Listing<Row>(table: TableProps<Row>): ReactNode {
  return (
    <div className="panel">
      <LongTable {...table} />
    </div>
  );
}

export function TrialBalance({ answer }: Props<'trial-balance'>): ReactNode {
  const balance = (name: 'beginning' | 'ending'): Column<RowOf<'trial-balance'>> => ({
    title: labelOf(name),
    isFigure: true,
    cell: (row) => (
      <Figure amount={row[name]} title={`${fundInWords(row)}, ${row.account}, ${name}`}>
        <Postings frame={answer} {...row} basis={name === 'ending' ? name : 'opening'} balance={row[name]} />
      </Figure>
    ),
    total: <Amount of={sumOf(answer.rows, (row) => row[name])} />,
  });
  const columns = [
    { ...FUND, total: 'Debits less credits' },
    columnOf<object>('account', 'text'),
    TITLE,
    balance('beginning'),
    balance('ending'),
  ];
  return <Listing<RowOf<'trial-balance'>> label="Trial balance" columns={columns} rows={answer.rows} />;
}

export function Sf133({ answer }: Props<'sf133'>): ReactNode {
  const weighted = ({ isTotal }: Caption, content: ReactNode): ReactNode =>
    isTotal ? <strong>{content}</strong> : content;
  const columns: Column<Caption>[] = [
    { title: 'Line', cell: (caption) => weighted(caption, caption.line) },
    { title: 'Title', cell: (caption) => weighted(caption, caption.title) },
    ...answer.rows.slice(0, FUNDS_ACROSS).map(({ lines, ...fund }) => ({
      title: fundInWords(fund),
      isFigure: true,
      cell: (caption: Caption) =>
        weighted(
          caption,
          <Figure amount={lines[caption.line] ?? '0.00'} title={`${fundInWords(fund)}, line ${caption.line}`}>
            <Makeup frame={answer} report="sf133" explain={caption.line} {...fund} />
          </Figure>,
        ),
    })),
  ];
  return (
    <div className="stack sf133">
      {answer.rows.length > FUNDS_ACROSS && (
        <Callout tone="warn">
          These are the first {FUNDS_ACROSS} of {answer.rows.length} funds. Choose a fund or a budget year, or export
          the report.
        </Callout>
      )}
      {[...new Set(answer.form.map(({ section }) => section))].map((section) => (
        <Panel key={section} title={section}>
          <DataTable label={section} columns={columns} rows={answer.form.filter((line) => line.section === section)} />
        </Panel>
      ))}
    </div>
  );
}

export function TiePoints({ answer }: Props<'tie-points'>): ReactNode {
  const failed = answer.rows.filter(({ passed }) => !passed);
  const side = (name: 'left' | 'right'): Column<RowOf<'tie-points'>> => ({
    title: labelOf(name),
    isFigure: true,
    cell: (row) => (
      <Figure amount={row[name]} title={`${fundInWords(row)}, ${row.test}, ${name}`}>
        <Makeup frame={answer} report="tie-points" explain={`${row.test}.${name}`} bfy={row.bfy} fund={row.fund} />
      </Figure>
    ),
  });
  const result: Column<RowOf<'tie-points'>> = {
    title: 'Result',
    cell: ({ passed }) => <Status of={passed ? 'passed' : 'failed'} />,
  };
  const columns = [result, FUND, columnOf<object>('test', 'text'), TITLE, side('left'), side('right')];
  return (
    <>
      <Callout tone={failed.length > 0 ? 'bad' : 'good'}>
        {failed.length > 0
          ? `${failed.length} of ${counted(answer.rows.length, 'test')} failed, listed first.`
          : `All ${counted(answer.rows.length, 'test')} passed.`}
      </Callout>
      <Listing<RowOf<'tie-points'>>
        label="Tie points"
        columns={columns}
        rows={[...failed, ...answer.rows.filter(({ passed }) => passed)]}
      />
    </>
  );
}

export function StatusOfFunds({ answer }: Props<'status-of-funds'>): ReactNode {
  const columns: Column<AllotmentStatus>[] = [
    { ...FUND, total: 'All allotments' },
    ...['division', 'org', 'program'].map((name) => columnOf<object>(name, 'code')),
    ...FIGURES.map((figure) => ({
      title: labelOf(figure),
      isFigure: true,
      cell: (row: AllotmentStatus) => (
        <Figure amount={row[figure]} title={`${fundInWords(row)} / ${row.division} / ${row.program}, ${figure}`}>
          <AllotmentChanges frame={answer} allotment={row} figure={figure} />
        </Figure>
      ),
      total: <Amount of={sumOf(answer.rows, (row) => row[figure])} />,
    })),
  ];
  return <Listing label="Status of funds" columns={columns} rows={answer.rows} />;
}

export function TreasuryFile({ answer }: Props<'treasury-file'>): ReactNode {
  const attributesOf = ({
    treasurySymbol: _symbol,
    account: _account,
    beginEnd: _when,
    amount: _amount,
    funds: _funds,
    ...attributes
  }: RowOf<'treasury-file'>): string =>
    Object.entries(attributes)
      .flatMap(([name, value]) => (value ? `${labelOf(name)} ${value}` : []))
      .join(', ');
  const columns: Column<RowOf<'treasury-file'>>[] = [
    columnOf<object>('treasurySymbol', 'text'),
    columnOf<object>('account', 'text'),
    { title: 'Balance', cell: ({ beginEnd }) => (beginEnd === 'B' ? 'Beginning' : 'Ending') },
    {
      title: 'Attributes',
      cell: (row) => (
        <span className="clipped" title={attributesOf(row)}>
          {attributesOf(row)}
        </span>
      ),
    },
    {
      title: 'Amount',
      isFigure: true,
      cell: ({ treasurySymbol, account, beginEnd, amount, funds }) => (
        <Figure amount={amount} title={`${treasurySymbol}, ${account}`}>
          {funds.map((fund) => (
            <section key={fundInWords(fund)} className="stack">
              <h3>Fund {fundInWords(fund)}</h3>
              <Postings
                frame={answer}
                {...fund}
                account={account}
                basis={beginEnd === 'B' ? 'opening' : 'ending'}
                balance={fund.amount}
              />
            </section>
          ))}
        </Figure>
      ),
    },
  ];
  return <Listing label="Attributed trial balance" columns={columns} rows={answer.rows} />;
}
