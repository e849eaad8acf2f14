import type { ReactNode } from 'react';
import { Link } from '../../data/location';
import { paths } from '../../data/paths';
import { usePage } from '../../data/reading';
import { useMay, useSession } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Page } from '../../ui/layout';
import { DUTIES } from './duties';
import { Appropriations, FallingDue, NearlySpent } from './money';

function SetUp(): ReactNode {
  // Any posting that moves money makes a row here.
  const isBlank = usePage('APPR', { limit: 1 }).data?.rows.length === 0;
  if (!isBlank) return null;
  return (
    <Callout>
      <div className="row">
        <b>Nothing has been posted to this book yet.</b> A few steps lead to its first document.
        <Link className="button primary" to="/admin/set-up">
          Set up the book
        </Link>
      </div>
    </Callout>
  );
}

export function HomeScreen(): ReactNode {
  const { roles } = useSession().user;
  const about =
    roles.length === 0
      ? 'You have no role yet.'
      : `Your ${roles.length === 1 ? 'role' : 'roles'}: ${roles.join(', ')}.`;
  const actions = useMay('clerk') && (
    <Link className="button primary" to={paths.newEntry()}>
      New entry
    </Link>
  );
  return (
    <Page title="Home" about={about} actions={actions}>
      {useMay('admin') && <SetUp />}
      <div className="columns">
        {roles.map((role) => {
          const Duties = DUTIES[role];
          return <Duties key={role} />;
        })}
        <FallingDue />
        <NearlySpent />
        <Appropriations />
      </div>
    </Page>
  );
}
