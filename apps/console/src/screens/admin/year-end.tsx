import { FiscError, type ClosePreview, type Problem } from '@fisc/client';
import type { ReactNode } from 'react';
import { fiscalYearOf } from '../../data/fiscal-year';
import { fundInWords } from '../../data/levels';
import { useYear } from '../../data/location';
import { useRead } from '../../data/reading';
import { useMay, useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { useColumns } from '../../ui/columns';
import { DataTable, type Column } from '../../ui/data-table';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { PagedTable } from '../../ui/paging';
import { CommandButton } from '../../ui/record-form';
import { Amount, EntryLink } from '../../ui/values';
import { YearPanel } from './year-panel';

type Fund = ClosePreview['funds'][number];
type ClosingLine = Fund['entries'][number] & { readonly name: string };

const FUND_COLUMNS: Column<Fund>[] = [
  { title: 'Fund', cell: fundInWords },
  { title: 'Next year', cell: ({ expires }) => (expires ? 'Expired' : 'Still available') },
  { title: 'Commitments released', isFigure: true, cell: ({ releases }) => <Amount of={releases} /> },
];

const LINE_COLUMNS: Column<ClosingLine>[] = [
  { title: 'Fund', cell: ({ name }) => name },
  { title: 'Account', cell: ({ from }) => <span className="code">{from}</span> },
  { title: 'Closes to', cell: ({ to }) => <span className="code">{to}</span> },
  { title: 'Balance (debit positive)', isFigure: true, cell: ({ amount }) => <Amount of={amount} /> },
];

function InTheWay({ detail, openEntries = [], openEntryCount = 0 }: Problem): ReactNode {
  const columns = [{ title: 'Entry', cell: (entry: string) => <EntryLink entry={entry} /> }];
  return (
    <>
      <Callout tone="warn">{detail}</Callout>
      {openEntryCount > 0 && <DataTable label="Open entries" columns={columns} rows={openEntries} />}
      {openEntryCount > openEntries.length && (
        <p>{`These are the first ${openEntries.length} of ${openEntryCount}.`}</p>
      )}
    </>
  );
}

function Ready({ fy, status, warnings, funds }: ClosePreview): ReactNode {
  if (status === 'closed') return <Callout tone="good">Fiscal year {fy} is closed.</Callout>;
  const lines = funds.flatMap((fund) => fund.entries.map((entry) => ({ name: fundInWords(fund), ...entry })));
  const cautions = warnings.map((text) => (
    <Callout key={text} tone="warn">
      {text}
    </Callout>
  ));
  return (
    <>
      {cautions}
      <p>
        {status === 'closing' ? 'Its close has begun and is not finished. ' : 'Nothing stands in the way. '}
        <CommandButton
          says={status === 'closing' ? 'Finish the close…' : `Close ${fy}…`}
          title={`Close fiscal year ${fy}`}
          verb={`Close ${fy} for good`}
          send={(client) => client.closeYear(fy)}
          onDone={() => `Fiscal year ${fy} is closed.`}
        >
          {cautions}
          <p>
            <b>This cannot be undone.</b> Nothing can ever again be posted or paid in {fy} or any earlier year, and
            requisitions on the funds that expire lose what they hold. Orders and vouchers can still be paid later.
          </p>
        </CommandButton>
      </p>
      <DataTable label="Funds to close" columns={FUND_COLUMNS} rows={funds} empty="No fund has anything to close." />
      {lines.length > 0 && <DataTable label="Closing entries" columns={LINE_COLUMNS} rows={lines} />}
    </>
  );
}

function Close({ year }: { year: number }): ReactNode {
  const reading = useRead(
    ['year-close', year],
    (client, { signal }) =>
      client.previewClose(year, { signal }).catch((error: unknown) => {
        if (error instanceof FiscError && error.status === 409) return error.problem;
        throw error;
      }),
    { isCostly: true },
  );
  return (
    <Loaded reading={reading}>{(found) => ('funds' in found ? <Ready {...found} /> : <InTheWay {...found} />)}</Loaded>
  );
}

function RollForward({ year }: { year: number }): ReactNode {
  return (
    <CommandButton
      says={`Roll funds into ${year + 1}…`}
      title={`Roll the funds of ${year} forward`}
      verb="Roll forward"
      send={(client) => client.rollForward(year)}
      onDone={({ fy, funds }) => `${fy} gained ${funds.length === 0 ? 'no fund' : funds.join(', ')}.`}
    >
      <p>Each active annual fund that {year + 1} lacks is added to it, with the same controls and no money.</p>
    </CommandButton>
  );
}

export function YearEnd(): ReactNode {
  const { forms } = useSession();
  const [mayClose, mayRoll, columns] = [useMay('controller'), useMay('admin'), useColumns('YEAR')];
  // A year is closed early in the next, and its funds are rolled forward before it ends.
  const year = useYear() ?? fiscalYearOf(forms.period) - Number(mayClose);

  return (
    <>
      <YearPanel year={year}>
        <div className="padded stack">
          {mayClose ? <Close year={year} /> : <p>A controller closes the year, in the present.</p>}
          {mayRoll && (
            <p>
              <RollForward year={year} />
            </p>
          )}
        </div>
      </YearPanel>
      <Panel title="Where each year stands">
        <PagedTable table="YEAR" label="Fiscal years" columns={columns} empty="Nothing is posted yet." />
      </Panel>
    </>
  );
}
