import type { Row, TableDescription } from '@fisc/client';
import { spell } from '../data/amounts';
import type { Session } from '../data/session';
import { inWords, tableBehind } from './columns';

/** What a code box offers: some rows of a table, each by the last part of its key. */
export interface Offer {
  readonly table: TableDescription;
  readonly filters?: Readonly<Record<string, string | boolean>>;
  /** For what no filter can say. */
  readonly suits?: (row: Row) => boolean;
  readonly about: (row: Row) => string;
}

const ACTIVE = { filters: { active: true }, about: ({ name }: Row) => inWords(name) };

/** The boxes that are not named for the key of a reference table. */
const OTHERS = new Map<string, Omit<Offer, 'table'> & { table: string }>([
  // Only the documents behind a table may move an account that ties to it.
  ['account', { table: 'ACCT', suits: ({ tiesTo }) => tiesTo === null, about: ({ title }) => inWords(title) }],
  ['asset.number', { table: 'FASM', filters: { status: 'active' }, about: (row) => inWords(row.description) }],
  [
    'payment',
    {
      table: 'CHKH',
      filters: { status: 'paid' },
      about: ({ amount, vendor, date }) => [spell(inWords(amount)), inWords(vendor), inWords(date)].join(' · '),
    },
  ],
  ['payee', { table: 'VEND', ...ACTIVE }],
]);

export function offerFor(session: Session, name: string): Offer | undefined {
  const other = OTHERS.get(name);
  const table = other
    ? session.tables.find((each) => each.readable && each.name === other.table)
    : tableBehind(session, name);
  return table && { ...(other ?? ACTIVE), table };
}
