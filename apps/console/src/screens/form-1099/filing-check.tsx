import type { FilingCheck, FilingQuery } from '@fisc/client';
import type { ReactNode } from 'react';
import { saveFile, useCommand } from '../../data/commanding';
import { useRead } from '../../data/reading';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import type { Column } from '../../ui/data-table';
import { counted, labelOf } from '../../ui/labels';
import { Facts, Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { CorrectRecipient } from './adjustments';
import type { ViewProps } from './working-set';

type Misfit = FilingCheck['misfits'][number];

export const RETURNS = { current: 'As they stand', filed: 'As filed', corrections: 'Corrections' } as const;

function Misfits({ year, mayAdjust, misfits }: ViewProps & Pick<FilingCheck, 'misfits'>): ReactNode {
  const columns: Column<Misfit>[] = [
    {
      title: 'Whose',
      cell: ({ recipient, vendors }) => <span className="code">{vendors.join(', ') || recipient}</span>,
    },
    { title: 'Field', cell: ({ field }) => labelOf(field) },
    { title: 'Problem', cell: ({ problem }) => labelOf(problem) },
    { title: 'Given', cell: ({ given }) => given },
    { title: 'Written as', cell: ({ written }) => written },
  ];
  if (mayAdjust) {
    columns.push({
      title: 'Action',
      isFigure: true,
      cell: ({ vendors: [vendor] }) => vendor && <CorrectRecipient year={year} vendor={vendor} />,
    });
  }
  return (
    <LongTable
      label="What could not be fitted"
      columns={columns}
      rows={misfits}
      keyOf={(misfit) => JSON.stringify(misfit)}
      empty="Every name and address fits this format."
    />
  );
}

/** What a file would hold and lose, with the only way to download it. */
export function CheckedFiling({ query, ...view }: ViewProps & { query: FilingQuery }): ReactNode {
  const { year } = view;
  const reading = useRead(['filing', year, query], (client, { signal }) =>
    client.check1099(year, { ...query, signal }),
  );
  const download = useCommand(async (client) => saveFile(await client.export1099(year, query)));
  return (
    <Loaded reading={reading}>
      {({ name, returns, count, preview, notices, misfits }) => (
        <Panel
          title="Before you download"
          actions={
            <Button tone="primary" isBusy={download.isPending} onClick={() => download.mutate()}>
              {preview ? 'Download the preview' : 'Download'}
            </Button>
          }
        >
          <div className="padded stack">
            <Facts facts={{ File: name, Holds: counted(count, 'return'), Returns: RETURNS[returns] }} />
            {preview && <Callout>Freeze the year for a file that can be sent.</Callout>}
            {notices.map((notice) => (
              <Callout key={notice} tone="warn">
                {notice}
              </Callout>
            ))}
            {misfits.length > 0 && (
              <Callout tone="warn">
                <b>{counted(misfits.length, 'thing')} could not be fitted.</b> The returns are written all the same, and
                the IRS may reject them.
              </Callout>
            )}
          </div>
          <Misfits {...view} misfits={misfits} />
        </Panel>
      )}
    </Loaded>
  );
}
