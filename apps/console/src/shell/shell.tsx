import './shell.css';
import { useEffect, useRef, type ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { useLive } from '../data/live';
import { Link, useMoment } from '../data/location';
import { useSession } from '../data/session';
import { Button } from '../ui/button';
import { grouped } from '../ui/labels';
import { Page } from '../ui/layout';
import { Boundary } from './boundary';
import { CommandLine } from './command-line';
import { MomentBanner, MomentButton } from './moment';
import { SCREENS, screensOf } from './screens';

function Menu({ here }: { here: string }): ReactNode {
  const { user } = useSession();
  return (
    <nav className="menu" aria-label="Screens">
      <b className="brand">Fisc</b>
      {screensOf(user).map(({ to, title }) => (
        <Link key={to} to={to} aria-current={`/${here.split('/')[1] ?? ''}` === to ? 'page' : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}

export function Shell(): ReactNode {
  const { user, signOut } = useSession();
  const [here] = useLocation();
  const [position, asOf] = [useLive(), useMoment()];
  const main = useRef<HTMLElement>(null);

  // A new screen is read from its top, unless it has put the focus somewhere itself.
  useEffect(() => {
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [here]);

  return (
    <div className={asOf === undefined ? 'shell' : 'shell past'}>
      <Menu here={here} />
      <header className="top">
        <div className="row">
          <CommandLine />
          <span className="spacer" />
          {asOf === undefined && position !== undefined && (
            <span className="quiet">Live, at event {grouped(position)}</span>
          )}
          <MomentButton head={position} />
          <span title={user.roles.join(', ')}>{user.name || user.user}</span>
          <Button onClick={signOut}>Sign out</Button>
        </div>
        <MomentBanner />
      </header>
      <main ref={main} tabIndex={-1}>
        <Boundary key={here}>
          <Switch>
            {SCREENS.map(({ path, component: Screen }) => (
              <Route key={path} path={path}>
                <Screen />
              </Route>
            ))}
            <Route>
              <Page title="There is no such screen">
                <Link to="/">Go home</Link>
              </Page>
            </Route>
          </Switch>
        </Boundary>
      </main>
    </div>
  );
}
