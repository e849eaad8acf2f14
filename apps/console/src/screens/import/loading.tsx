import type { ImportCheck, ImportOutcome, ImportProgress, ImportQuery } from '@fisc/client';
import { useEffect, useState, type ReactNode } from 'react';
import { useCommand } from '../../data/commanding';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { useSession } from '../../data/session';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { counted, grouped } from '../../ui/labels';
import { Facts } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { Amount } from '../../ui/values';
import { Report } from './feed-report';
import { inScreenWords } from './advice';
import { Preview, Problems, Progress } from './findings';

const FOLLOW_UPS = { '': 'Only save them', edit: 'Check them', schedule: 'Schedule them', run: 'Run them' };

interface Props {
  readonly file: File;
  readonly query: ImportQuery;
  readonly onBusy: (isBusy: boolean) => void;
}

/** Not a reading of the book, which would send the whole file again each time the book moved. */
function useCheck({ file, query }: Props): { check?: ImportCheck; error?: Error; progress?: ImportProgress } {
  const { client } = useSession();
  const [state, setState] = useState<ReturnType<typeof useCheck>>({});
  useEffect(() => {
    const stop = new AbortController();
    client.checkImport(file, { ...query, signal: stop.signal, onProgress: (progress) => setState({ progress }) }).then(
      (check) => setState({ check }),
      (error: unknown) => !stop.signal.aborted && setState({ error: error as Error }),
    );
    return () => stop.abort();
  }, [client, file, query]);
  return state;
}

function Outcome({ of, into = 'documents' }: { of: ImportOutcome; into: ImportQuery['into'] }): ReactNode {
  const { created, accepted, rejected, pending, skipped, total } = of;
  const ofDocuments = into === 'documents' && {
    Accepted: grouped(accepted),
    Rejected: grouped(rejected),
    'Waiting for approval': grouped(pending),
    Total: <Amount of={total} />,
  };
  return (
    <>
      <div className="panel padded row import-summary" role="status">
        <Facts facts={{ Loaded: <b>{grouped(created)}</b>, ...ofDocuments, Skipped: grouped(skipped) }} />
        <Link className="button" to={ofDocuments ? paths.suspense() : paths.table(into)}>
          {ofDocuments ? 'Open the suspense file' : `Open ${into}`}
        </Link>
      </div>
      <Problems of={of} />
      <Report of={of.report} />
    </>
  );
}

/** One file, read in one way: what it holds, and then what came of loading it. */
export function Loading(props: Props): ReactNode {
  const { file, query, onBusy } = props;
  const { check, error, progress } = useCheck(props);
  const [then, setThen] = useState<ImportQuery['then']>();
  const [loaded, onProgress] = useState<ImportProgress>();
  const load = useCommand(
    (client) => {
      onBusy(true);
      return client.import(file, { ...query, then, onProgress }).finally(() => onBusy(false));
    },
    { isQuiet: true },
  );

  if (load.data) return <Outcome of={load.data} into={query.into} />;
  if (load.isPending) return <Progress doing="Loading" of={loaded} />;
  if (error) return <Callout tone="bad">{inScreenWords(error.message)}</Callout>;
  if (!check) return <Progress doing="Checking" of={progress} />;
  const isDocuments = query.into === 'documents';
  return (
    <>
      {load.error && <Callout tone="bad">{load.error.message}</Callout>}
      <div className="panel padded row import-summary">
        <Facts
          facts={{
            'Ready to load': <b>{grouped(check.ready)}</b>,
            Total: isDocuments && <Amount of={check.total} />,
            [isDocuments ? 'Loaded before' : 'Loaded before, or unchanged']: grouped(check.skipped),
            Problems: grouped(check.problemCount),
          }}
        />
        <div className="row">
          {isDocuments && (
            <Picker
              label="Once they are entered"
              options={FOLLOW_UPS}
              value={then}
              onChange={(value) => setThen((value || undefined) as typeof then)}
            />
          )}
          <Button tone="primary" disabled={check.ready === 0} onClick={() => load.mutate()}>
            Load {counted(check.ready, isDocuments ? 'document' : 'row')}
          </Button>
        </div>
      </div>
      {check.ready > 0 && check.problemCount > 0 && !check.report && (
        <Callout tone="warn">
          A corrected file is a new file. Correct this one before you load it, or else send only the corrected rows
          afterwards.
        </Callout>
      )}
      <Problems of={check} />
      <Report of={check.report} isCheck />
      <Preview of={check} />
    </>
  );
}
