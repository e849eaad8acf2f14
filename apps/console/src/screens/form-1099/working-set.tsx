import type { TableRow } from '@fisc/client';
import type { ReactNode } from 'react';
import { minus } from '../../data/amounts';
import { withParameters } from '../../data/location';
import { columnOf, useColumns } from '../../ui/columns';
import type { Column } from '../../ui/data-table';
import { Amount, CodeLink, DocumentLink } from '../../ui/values';
import { CorrectRecipient, Recode } from './adjustments';
import { isPaidElsewhere, ruleInWords } from './rules';
import { YearList } from './year-list';

export interface ViewProps {
  readonly year: number;
  readonly mayAdjust: boolean;
}

function LinesOf({ year, vendor }: { year: number; vendor: string }): ReactNode {
  return <CodeLink to={withParameters('/1099', { year, view: 'lines', vendor })}>{vendor}</CodeLink>;
}

function Verdict({ is, yes, no }: { is: boolean; yes: string; no: string }): ReactNode {
  return (
    <span className={is ? 'badge good' : 'badge plain'}>
      <span aria-hidden="true">{is ? '✓' : '–'} </span>
      {is ? yes : no}
    </span>
  );
}

export function Forms({ year }: ViewProps): ReactNode {
  type Box = TableRow<'T99F'>;
  const columns: Column<Box>[] = [
    columnOf('name', 'text'),
    {
      title: 'Vendors',
      cell: ({ vendors }) => (
        <span className="row">
          {vendors.map((vendor) => (
            <LinesOf key={vendor} year={year} vendor={vendor} />
          ))}
        </span>
      ),
    },
    ...useColumns<Box>('T99F', ['tinLast4', 'form', 'box', 'amount']),
    { title: 'Reported', cell: ({ reportable }) => <Verdict is={reportable} yes="Yes" no="No" /> },
  ];
  const narrowing = ['reportable', 'Reported', 'Not reported'] as const;
  return (
    <YearList
      table="T99F"
      year={year}
      label="Forms"
      isByName
      columns={columns}
      narrowing={narrowing}
      empty={`Nothing paid in ${year} belongs on a 1099.`}
    />
  );
}

export function Warnings({ year, mayAdjust }: ViewProps): ReactNode {
  const columns: Column<TableRow<'T99W'>>[] = [
    { title: 'Vendor', cell: ({ vendor }) => <LinesOf year={year} vendor={vendor} /> },
    { title: 'Warning', cell: ({ text }) => text },
    { title: 'Code', cell: ({ code }) => <span className="code quiet">{code}</span> },
  ];
  if (mayAdjust) {
    columns.push({
      title: 'Action',
      isFigure: true,
      cell: ({ code, vendor }) =>
        (code === 'NO_TIN' || code === 'NO_ADDRESS') && <CorrectRecipient year={year} vendor={vendor} />,
    });
  }
  return (
    <YearList
      table="T99W"
      year={year}
      label="Warnings"
      columns={columns}
      keyOf={({ vendor, code }) => `${vendor} ${code}`}
      empty="There are no warnings."
    />
  );
}

export function Lines({ year, mayAdjust }: ViewProps): ReactNode {
  type Line = TableRow<'T99L'>;
  const columns: Column<Line>[] = [
    {
      title: 'Document',
      cell: ({ id }) => (isPaidElsewhere(id) ? <span className="code">{id}</span> : <DocumentLink id={id} />),
    },
    ...useColumns<Line>('T99L', ['line', 'vendor', 'date', 'amount', 'withheld', 'category']),
    { title: '1099', cell: ({ included }) => <Verdict is={included} yes="In" no="Out" /> },
    { title: 'Because', cell: (line) => <span title={`Rule ${line.rule}`}>{ruleInWords(line)}</span> },
  ];
  if (mayAdjust) columns.push({ title: 'Action', isFigure: true, cell: (line) => <Recode {...line} /> });
  return (
    <YearList
      table="T99L"
      year={year}
      label="Paid lines"
      columns={columns}
      keyOf={({ id, line }) => `${id} ${line}`}
      narrowing={['included', 'In', 'Out']}
      empty={`Nothing was paid in ${year}.`}
    />
  );
}

export function Corrections({ year }: ViewProps): ReactNode {
  type Correction = TableRow<'T99C'>;
  const columns: Column<Correction>[] = [
    ...useColumns<Correction>('T99C', ['name', 'recipient', 'form', 'box', 'filed']),
    { ...columnOf<Correction>('amount', 'money'), title: 'Now' },
    { title: 'Difference', isFigure: true, cell: ({ amount, filed }) => <Amount of={minus(amount, filed)} /> },
  ];
  return (
    <YearList
      table="T99C"
      year={year}
      label="Corrections"
      isByName
      columns={columns}
      empty="Once the year is filed, each box that differs from what was filed shows here."
    />
  );
}
