import type { ReactNode } from 'react';
import { setParameters } from '../../data/location';
import { Button } from '../../ui/button';
import { Panel } from '../../ui/layout';

/** One fiscal year, with a way to those on either side. */
export function YearPanel({ year, children }: { year: number; children: ReactNode }): ReactNode {
  const turns = (
    <>
      <Button onClick={() => setParameters({ year: year - 1 })}>← {year - 1}</Button>
      <Button onClick={() => setParameters({ year: year + 1 })}>{year + 1} →</Button>
    </>
  );
  return (
    <Panel title={`Fiscal year ${year}`} actions={turns}>
      {children}
    </Panel>
  );
}
