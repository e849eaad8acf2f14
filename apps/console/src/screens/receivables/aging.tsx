import type { Aged, AgingReport } from '@fisc/client';
import type { ReactNode } from 'react';
import { setParameters, useParameters, withParameters } from '../../data/location';
import { useRead } from '../../data/reading';
import type { Column } from '../../ui/data-table';
import { Exports } from '../../ui/exports';
import { labelOf } from '../../ui/labels';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { LongTable } from '../../ui/paging';
import { Amount, CodeLink } from '../../ui/values';

type Payer = AgingReport['rows'][number];

const DAY = /^\d{4}-\d\d-\d\d$/;

function columnsOf(total: Aged, date: string | undefined): Column<Payer>[] {
  return [
    {
      title: 'Payer',
      cell: ({ vendor }) => <CodeLink to={withParameters('/receivables', { vendor, date })}>{vendor}</CodeLink>,
      total: 'All payers',
    },
    { title: 'Name', cell: ({ name }) => <span className="clipped">{name}</span> },
    ...(Object.keys(total) as (keyof Aged)[]).map((band) => ({
      title: labelOf(band),
      isFigure: true,
      cell: (payer: Payer) => <Amount of={payer[band]} />,
      total: <Amount of={total[band]} />,
    })),
  ];
}

export function Aging(): ReactNode {
  const { date, asOf, vendor } = useParameters();
  const reading = useRead(['aging', date], (client, at) => client.aging({ date, ...at }), { keepsLast: true });
  const actions = (
    <>
      <input
        aria-label="At the end of"
        placeholder="On YYYY-MM-DD"
        size={14}
        defaultValue={date}
        onChange={({ target }) => {
          const typed = target.value.trim();
          if (typed === '' || DAY.test(typed)) setParameters({ date: typed || undefined }, { replace: true });
        }}
      />
      <Exports path="/v1/reports/aging" parameters={{ date, asOf }} />
    </>
  );
  return (
    <Panel title={`Owed by days past due${reading.data ? `, on ${reading.data.date}` : ''}`} actions={actions}>
      <Loaded reading={reading}>
        {({ rows, total }) => (
          <LongTable
            label="Aging"
            columns={columnsOf(total, date)}
            rows={rows}
            isChosen={(payer) => payer.vendor === vendor}
            empty="Nothing is owed."
          />
        )}
      </Loaded>
    </Panel>
  );
}
