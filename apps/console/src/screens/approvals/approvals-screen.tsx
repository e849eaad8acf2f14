import './approvals.css';
import type { TableRow } from '@fisc/client';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, setParameters, useMoment, useParameters } from '../../data/location';
import { paths } from '../../data/paths';
import { useSession } from '../../data/session';
import { useWaiting } from '../../data/waiting';
import { Cut } from '../../ui/cut';
import { Page, Panel } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/loaded';
import { Sliced } from '../../ui/paging';
import { Amount } from '../../ui/values';
import { KeyButton } from './key-button';
import { Review } from './review';

type Entries = readonly TableRow<'SUSF'>[];

const open = (entry: string | undefined): void => setParameters({ entry }, { replace: true });

function Queue({ rows, current }: { rows: Entries; current: string | undefined }): ReactNode {
  return (
    <ul className="queue">
      {rows.map(({ entry, action, vendor, createdBy, amount }) => (
        <li key={entry}>
          <Link to={paths.approvals(entry)} aria-current={entry === current}>
            <b className="code">{entry}</b>
            <span className="row">
              <span className="quiet">{vendor ?? `by ${createdBy}`}</span>
              {action === 'X' ? 'Cancel' : <Amount of={amount} />}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

function Steps({ rows, current }: { rows: Entries; current: string | undefined }): ReactNode {
  const at = rows.findIndex(({ entry }) => entry === current);
  // Once an entry is decided it leaves the list, and the next has taken its place.
  const [place, setPlace] = useState(0);
  if (at >= 0 && at !== place) setPlace(at);
  const previous = rows[Math.min(place, rows.length) - 1];
  const next = at < 0 ? (rows[place] ?? rows[0]) : rows[at + 1];
  return (
    <>
      <KeyButton letter="K" isBusy={!previous} onClick={() => open(previous?.entry)}>
        Previous
      </KeyButton>
      <KeyButton letter="J" isBusy={!next} onClick={() => open(next?.entry)}>
        Next
      </KeyButton>
    </>
  );
}

/** Only the user changes the entry on screen, so that neither an arrival nor a second press approves another. */
export function ApprovalsScreen(): ReactNode {
  const { approvalLevels, divisions } = useSession().user;
  const [{ entry }, asOf, waiting] = [useParameters(), useMoment(), useWaiting()];
  const rows = waiting.data?.rows ?? [];
  const first = waiting.isFetchedAfterMount ? rows[0]?.entry : undefined;
  useEffect(() => {
    if (entry === undefined && first !== undefined) open(first);
  }, [entry, first]);

  const about =
    approvalLevels.length === 0
      ? 'You hold no approval level.'
      : `What waits for level ${approvalLevels.join(' or ')}, in ${divisions.length === 0 ? 'any division' : `division ${divisions.join(' or ')}`}.`;
  return (
    <Page title="Approvals" about={about} actions={<Steps rows={rows} current={entry} />}>
      <div className={entry === undefined ? undefined : 'approvals'}>
        <Panel title="Waiting" actions={rows.length > 0 && <span className="badge warn">{rows.length}</span>}>
          <Loaded reading={waiting}>
            {(all) => (
              <>
                <Cut of={all} />
                {rows.length === 0 ? (
                  <Empty>Nothing waits for you.</Empty>
                ) : (
                  <Sliced rows={rows}>{(shown) => <Queue rows={shown} current={entry} />}</Sliced>
                )}
              </>
            )}
          </Loaded>
        </Panel>
        {entry !== undefined && <Review key={`${entry} ${asOf ?? ''}`} entry={entry} />}
      </div>
    </Page>
  );
}
