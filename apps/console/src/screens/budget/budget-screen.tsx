import type { ReactNode } from 'react';
import { FIGURES, codingInWords, keyOf, LEVELS, levelsNamedBy } from '../../data/levels';
import { useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { labelOf } from '../../ui/labels';
import { Page, Panel, Tabs } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { Pages } from '../../ui/paging';
import { Balances } from './balances';
import { Legend } from './bar';
import { Makeup } from './makeup';
import { OpenObligations } from './open-obligations';

function Drill(): ReactNode {
  const parameters = useParameters();
  const named = levelsNamedBy(parameters);
  const below = LEVELS[named.length];
  const level = named.find((each) => each === parameters.level) ?? named.at(-1);
  // Under an object class there are only documents.
  const figure = FIGURES.find((each) => each === parameters.figure) ?? (below ? undefined : 'available');
  const current = level && figure && { level, figure };
  const trail = useRead(['trail', keyOf('SAIN', parameters)], async (client, at) => {
    const levels = named.map(async (each) => {
      const { rows } = await client.page(each, { filters: keyOf(each, parameters), ...at });
      return rows.map((row) => ({ level: each, row }));
    });
    return (await Promise.all(levels)).flat();
  });
  const title = `${labelOf(below ?? '')}s`;
  return (
    <>
      {level && (
        <Panel title={codingInWords(keyOf(named.at(-1) ?? level, parameters))} actions={<Legend />}>
          <Loaded reading={trail}>
            {(rows) => <Balances isTrail label="From the appropriation down" rows={rows} current={current} />}
          </Loaded>
        </Panel>
      )}
      {current && <Makeup {...current} coding={keyOf(current.level, parameters)} />}
      {below && !current && (
        <Panel key={below} title={title} actions={!level && <Legend />}>
          <Pages table={below} query={{ filters: keyOf(below, parameters) }}>
            {(rows) => <Balances label={title} rows={rows.map((row) => ({ level: below, row }))} />}
          </Pages>
        </Panel>
      )}
    </>
  );
}

export function BudgetScreen(): ReactNode {
  const isAges = useParameters().view === 'ages';
  const tabs = [
    { title: 'Balances', to: paths.budget(), isCurrent: !isAges },
    { title: 'Open obligations by age', to: paths.budget({ view: 'ages' }), isCurrent: isAges },
  ];
  return (
    <Page title="Budget" about="Follow a row to the level below it, or a figure to the documents that make it up.">
      <Tabs label="Views of the budget" tabs={tabs} />
      {isAges ? <OpenObligations /> : <Drill />}
    </Page>
  );
}
