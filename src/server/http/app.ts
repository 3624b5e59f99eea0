import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Context } from '../context';
import { Failure, FAILURES } from '../failure';
import { report } from '../logger';
import { serveAssets } from './assets';
import { dispatch } from './dispatch';
import { dataHeaders } from './headers';
import type { Http, Route } from './route';

const modules = import.meta.glob<Route[]>('../routes/*.ts', { eager: true, import: 'routes' });

/** The whole API. */
export const ROUTES: readonly Route[] = Object.values(modules).flat();

/** The API, and the built app from its folder. */
export function createApp(context: Context, appFolder?: string): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>();

  // Any origin, since the app may be hosted anywhere. There are no cookies for another site to borrow.
  const anyOrigin = cors({ allowMethods: ['GET', 'POST', 'PUT'], maxAge: 86_400 });
  app.use('/api/*', anyOrigin);
  for (const route of ROUTES)
    app.on(route.method, route.path, dataHeaders, (http) => dispatch(context, route, http));

  if (appFolder) app.get('*', serveAssets(appFolder));

  app.notFound((http) => refuse(http, new Failure('not-found', 'There is nothing at this address.')));
  app.onError((error, http) => {
    if (error instanceof Failure) return refuse(http, error);
    report('request failed', error);
    return refuse(http, new Failure('internal', 'The server could not do this. Try again.'));
  });
  return app;
}

function refuse(http: Http, { code, message }: Failure): Response {
  http.header('cache-control', 'no-cache');
  if (FAILURES[code] === 401) http.header('www-authenticate', 'Bearer');
  return http.json({ error: code, message }, FAILURES[code]);
}
