import './timeline.css';
import type { Happening } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { orNull, useRead } from '../data/reading';
import { detailOf, summaryOf } from './happening';
import { counted } from './labels';
import { Panel } from './layout';
import { Empty, Loaded } from './loaded';
import { Sliced } from './paging';
import { Status, Time } from './values';

const DETAILS_UNFOLDED = 6;

function Detail({ text }: { text: string }): ReactNode {
  const { lead, fields } = detailOf(text);
  return (
    <li>
      {lead && <span>{lead} </span>}
      {fields.map(([label, value], at) => (
        <span key={at}>
          <span className="quiet">{label}</span> {value}{' '}
        </span>
      ))}
    </li>
  );
}

/** Folded details are not drawn: one save of a long entry has thousands. */
function Details({ of }: { of: readonly string[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const list = (
    <ul>
      {of.map((text, at) => (
        <Detail key={at} text={text} />
      ))}
    </ul>
  );
  if (of.length <= DETAILS_UNFOLDED) return of.length > 0 && list;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{counted(of.length, 'detail')}</summary>
      {isOpen && list}
    </details>
  );
}

function Happened({ id, what }: { id: string; what: Happening }): ReactNode {
  const { words, status } = summaryOf(what.summary);
  return (
    <li>
      <div className="row">
        <b>{words}</b>
        {status && <Status of={status} />}
        {what.entry !== id && <span className="code">{what.entry}</span>}
        <span className="quiet">
          {what.user} · <Time of={what.at} /> · event {what.position}
        </span>
      </div>
      <Details of={what.details} />
    </li>
  );
}

/** Everything that has happened to a document's entries, the latest first. */
export function Timeline({ id }: { id: string }): ReactNode {
  const reading = useRead(['timeline', id], (client, at) => orNull(client.timeline(id, at)));
  return (
    <Panel title="Timeline">
      <Loaded reading={reading}>
        {(timeline) =>
          timeline?.happenings.length ? (
            <>
              <Sliced rows={timeline.happenings.toReversed()}>
                {(happenings) => (
                  <ol className="timeline">
                    {happenings.map((what) => (
                      <Happened key={what.position} id={id} what={what} />
                    ))}
                  </ol>
                )}
              </Sliced>
              {timeline.earlier > 0 && <Empty>{counted(timeline.earlier, 'earlier event')} left out.</Empty>}
            </>
          ) : (
            <Empty>Nothing has happened under this ID.</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}
