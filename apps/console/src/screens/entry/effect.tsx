import type { EntryView, Preview } from '@fisc/client';
import type { ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { useRead } from '../../data/reading';
import { BudgetEffect } from '../../ui/budget-effect';
import { columnOf } from '../../ui/columns';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { Messages } from '../../ui/messages';
import { LongTable } from '../../ui/paging';
import { Amount } from '../../ui/values';

type Posting = Preview['postings'][number];

function Ledger({ of }: { of: readonly Posting[] }): ReactNode {
  const columns = [
    ...['line', 'bfy', 'fund', 'account'].map((name) => columnOf<Posting>(name, 'text')),
    ...(['debit', 'credit'] as const).map((side) => ({
      ...columnOf<Posting>(side, 'money'),
      total: <Amount of={sumOf(of, (posting) => posting[side])} />,
    })),
  ];
  return <LongTable label="Ledger lines" columns={columns} rows={of} empty="It posts nothing." />;
}

/** What running the entry would do now, with anything that a check would find and the last one did not. */
export function Effect({ entry, isPaused }: { entry: EntryView; isPaused: boolean }): ReactNode {
  const key = ['entry effect', entry.entry, entry.version];
  const reading = useRead(key, (client, { signal }) => client.preview(entry.entry, { signal }), { enabled: !isPaused });
  const known = new Set(entry.messages.map(({ text }) => text));
  return (
    <Loaded reading={reading}>
      {({ status, messages, budget, postings }) => {
        const fresh = messages.filter(({ text }) => !known.has(text));
        return (
          <>
            {fresh.length > 0 && <h2>A check now would also find</h2>}
            <Messages of={fresh} />
            {(status !== 'REJCT' || budget.length > 0) && (
              <div className="effect">
                <Panel title="Effect on the budget">
                  <BudgetEffect of={budget} />
                </Panel>
                <Panel title="Ledger lines">
                  <Ledger of={postings} />
                </Panel>
              </div>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
