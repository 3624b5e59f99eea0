import './shell.css';
import { type ReactNode, use, useEffect, useLayoutEffect, useState } from 'react';
import { matchRoute, Route, Router, useLocation, useRouter } from 'wouter';
import { language } from '../text/language';
import { Toasts } from '../ui/Toast';
import { useValue } from '../ui/value';
import { Boundary } from './Boundary';
import { routes } from './features';
import { Lazy } from './Lazy';
import { hashRouting } from './location';
import { isFor } from './manifest';
import { RoleContext } from './role';
import { Slot } from './Slot';
import { TabBar } from './TabBar';

const NO_PROPS = {};
const unavailable = () => import('./Unavailable');
const upkeep = () => import('./Upkeep');

function useAfterFirstPaint(): boolean {
  const [painted, setPainted] = useState(false);
  useEffect(() => {
    // Not an animation frame: a tab in the background gets none, and its alarm must still load.
    const timer = setTimeout(() => setPainted(true), 100);
    return () => clearTimeout(timer);
  }, []);
  return painted;
}

function Shell(): ReactNode {
  const role = use(RoleContext);
  const [path] = useLocation();
  const { parser } = useRouter();
  const painted = useAfterFirstPaint();
  const shownIn = useValue(language);
  const route = routes.find((each) => matchRoute(parser, each.path, path)[0] && isFor(role, each));
  const withTabs = !route?.fullScreen;

  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [path]);

  return (
    <div key={shownIn} className={withTabs ? 'shell with-tabs' : 'shell'}>
      <main>
        <div className="overlay">{painted && <Slot name="overlay" />}</div>
        {painted && (
          <Boundary part>
            <Lazy load={upkeep} props={NO_PROPS} />
          </Boundary>
        )}
        <Boundary key={path}>
          <Route path={route?.path}>
            <Lazy load={route?.screen ?? unavailable} props={NO_PROPS} />
          </Route>
        </Boundary>
      </main>
      {withTabs && <TabBar current={route?.tab ?? path} />}
      <Toasts />
    </div>
  );
}

export function App(): ReactNode {
  return (
    <Router {...hashRouting}>
      <Boundary>
        <Shell />
      </Boundary>
    </Router>
  );
}
