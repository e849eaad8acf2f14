import type { BulkCommand, TableQuery, TableRow } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { sumOf } from '../../data/amounts';
import { useCommand } from '../../data/commanding';
import { useMay } from '../../data/session';
import { VERBS, type Verb } from '../../data/verbs';
import { AskDay, AskReason } from '../../ui/ask';
import { Button } from '../../ui/button';
import { useColumns } from '../../ui/columns';
import { DataTable, type Column } from '../../ui/data-table';
import { counted } from '../../ui/labels';
import { Pages } from '../../ui/paging';
import { Amount } from '../../ui/values';
import type { Outcome } from './outcome';
import { VerbButton } from './verb-button';

type Entry = TableRow<'SUSF'>;

/** All that one `bulk` takes. */
const MOST_CHOSEN = 1_000;
const SHOWN = ['entry', 'action', 'status', 'vendor', 'amount', 'runOn', 'createdBy', 'updatedBy', 'updatedAt'];

function commandOn({ entry, version }: Entry, verb: Verb, answer: string): BulkCommand {
  if (verb === 'return') return { verb, entry, version, body: { reason: answer } };
  return verb === 'schedule'
    ? { verb, entry, version, body: { runOn: answer || undefined } }
    : { verb, entry, version };
}

function Verbs({ chosen, onDone }: { chosen: readonly Entry[]; onDone: (outcome: Outcome) => void }): ReactNode {
  const [asking, setAsking] = useState<'schedule' | 'return'>();
  const command = useCommand(
    (client, { verb, answer = '' }: { verb: Verb; answer?: string }) =>
      client.bulk(chosen.map((row) => commandOn(row, verb, answer))),
    {
      onDone({ results }, { verb }) {
        setAsking(undefined);
        onDone({ verb, results });
      },
    },
  );
  const Ask = asking === 'return' ? AskReason : AskDay;
  return (
    <div className="row">
      {(Object.keys(VERBS) as Verb[]).map((verb) => (
        <VerbButton
          key={verb}
          verb={verb}
          isBusy={command.isPending || !chosen.some(({ status }) => VERBS[verb].from(status))}
          onClick={() => (verb === 'schedule' || verb === 'return' ? setAsking(verb) : command.mutate({ verb }))}
        />
      ))}
      {asking && (
        <Ask
          what={counted(chosen.length, 'entry', 'entries')}
          command={command}
          onAnswer={(answer) => command.mutate({ verb: asking, answer })}
          onClose={() => setAsking(undefined)}
        />
      )}
    </div>
  );
}

/** A chosen row is kept as it stood when it was ticked, and a verb names that version, whatever has arrived since. */
export function Entries({
  query,
  onDone,
}: {
  query: TableQuery<'SUSF'>;
  onDone: (outcome: Outcome) => void;
}): ReactNode {
  const [chosen, setChosen] = useState<readonly Entry[]>([]);
  const versions = new Map(chosen.map(({ entry, version }) => [entry, version]));
  const isChosen = ({ entry }: Entry): boolean => versions.has(entry);
  const columns = useColumns<Entry>('SUSF', SHOWN);
  const mayAct = useMay('clerk', 'approver', 'controller');

  function tick(label: string, rows: readonly Entry[]): ReactNode {
    const isTicked = rows.every(isChosen);
    const toggled = (): Entry[] =>
      isTicked
        ? chosen.filter(({ entry }) => !rows.some((row) => row.entry === entry))
        : [...chosen, ...rows.filter((row) => !isChosen(row))].slice(0, MOST_CHOSEN);
    return <input type="checkbox" aria-label={label} checked={isTicked} onChange={() => setChosen(toggled())} />;
  }

  const ticks = (rows: readonly Entry[]): Column<Entry> => ({
    title: 'Chosen',
    heading: tick('Choose all on this page', rows),
    cell: (row) => (
      <>
        {tick(`Choose ${row.entry}`, [row])}{' '}
        {isChosen(row) && versions.get(row.entry) !== row.version && <span className="badge warn">Changed</span>}
      </>
    ),
  });

  return (
    <div className="panel suspense">
      {mayAct && (
        <header>
          {chosen.length === 0 ? (
            <span className="quiet">Tick entries to act on them together.</span>
          ) : (
            <div className="row">
              <b>
                {counted(chosen.length, 'entry', 'entries')} chosen
                {chosen.length === MOST_CHOSEN && ', the most at once'}, for{' '}
                <Amount of={sumOf(chosen, (row) => row.amount)} />
              </b>
              <Button onClick={() => setChosen([])}>Clear</Button>
            </div>
          )}
          <Verbs
            chosen={chosen}
            onDone={(outcome) => {
              setChosen([]);
              onDone(outcome);
            }}
          />
        </header>
      )}
      <Pages table="SUSF" query={query}>
        {(rows) => (
          <DataTable
            label="Entries"
            columns={mayAct ? [ticks(rows), ...columns] : columns}
            rows={rows}
            keyOf={(row) => row.entry}
            isChosen={isChosen}
            empty="No entry matches."
          />
        )}
      </Pages>
    </div>
  );
}
