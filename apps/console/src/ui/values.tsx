import type { ReactNode } from 'react';
import { spell } from '../data/amounts';
import { localTime } from '../data/days';
import { Link } from '../data/location';
import { paths } from '../data/paths';
import type { Tone } from './callout';
import { labelOf } from './labels';

export function Amount({ of }: { of: string }): ReactNode {
  return <span className={of.startsWith('-') ? 'negative' : of === '0.00' ? 'quiet' : undefined}>{spell(of)}</span>;
}

export function Time({ of }: { of: string }): ReactNode {
  return (
    <time className="figure" dateTime={of} title={of}>
      {localTime(of).slice(0, 16)}
    </time>
  );
}

/** Each has a sign and a word as well as a colour. */
const STATUSES: Readonly<Record<string, [sign: string, tone: Tone, word?: string]>> = {
  HELD: ['‖', 'plain', 'Held'],
  REJCT: ['✕', 'bad', 'Rejected'],
  SCHED: ['→', 'info', 'Scheduled'],
  ACCPT: ['✓', 'good', 'Accepted'],
  DELET: ['–', 'plain', 'Deleted'],
  open: ['○', 'info'],
  paid: ['✓', 'good'],
  closed: ['✓', 'plain'],
  complete: ['✓', 'good'],
  active: ['○', 'info'],
  cancelled: ['✕', 'plain'],
  void: ['✕', 'bad'],
  refused: ['✕', 'bad'],
  passed: ['✓', 'good'],
  failed: ['✕', 'bad'],
  'in-balance': ['✓', 'good'],
  'out-of-balance': ['✕', 'bad'],
};

function lookOf(status: string): (typeof STATUSES)[string] {
  return /^PEND\d$/.test(status) ? ['◔', 'warn', `Pending ${status.slice(-1)}`] : (STATUSES[status] ?? ['•', 'plain']);
}

export const statusInWords = (status: string): string => lookOf(status)[2] ?? labelOf(status);

export function Status({ of }: { of: string }): ReactNode {
  const [sign, tone] = lookOf(of);
  return (
    <span className={`badge ${tone}`} title={of}>
      <span aria-hidden="true">{sign} </span>
      {statusInWords(of)}
    </span>
  );
}

export function CodeLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Link className="code" to={to}>
      {children}
    </Link>
  );
}

export const DocumentLink = ({ id }: { id: string }): ReactNode => <CodeLink to={paths.document(id)}>{id}</CodeLink>;
export const EntryLink = ({ entry }: { entry: string }): ReactNode => (
  <CodeLink to={paths.entry(entry)}>{entry}</CodeLink>
);
