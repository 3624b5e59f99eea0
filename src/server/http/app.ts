import { existsSync } from 'node:fs';
import type { HttpBindings } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import type { Context } from '../context';
import { Failure, FAILURES } from '../failure';
import { dispatch } from './dispatch';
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
  for (const route of ROUTES) app.on(route.method, route.path, (http) => dispatch(context, route, http));

  if (appFolder && existsSync(appFolder)) {
    app.get('*', compress(), cacheHeaders, serveStatic({ root: appFolder }));
  }

  app.notFound((http) => refuse(http, new Failure('not-found', 'There is nothing at this address.')));
  app.onError((error, http) => {
    if (error instanceof Failure) return refuse(http, error);
    console.error(`${http.req.method} ${http.req.path} failed:`, error);
    return refuse(http, new Failure('internal', 'The server could not do this. Try again.'));
  });
  return app;
}

/** Files under assets/ have their hash in their name. The rest, the service worker above all, must be fresh. */
async function cacheHeaders(http: Http, next: () => Promise<void>): Promise<void> {
  await next();
  const isHashed = http.res.ok && http.req.path.startsWith('/assets/');
  http.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  http.header('x-content-type-options', 'nosniff');
}

function refuse(http: Http, { code, message }: Failure): Response {
  if (FAILURES[code] === 401) http.header('www-authenticate', 'Bearer');
  return http.json({ error: code, message }, FAILURES[code]);
}
