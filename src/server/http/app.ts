import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import * as z from 'zod/mini';
import type { Context } from '../context';
import { Failure } from '../failure';
import { report } from '../logger';
import { serveAssets } from './assets';
import { dispatcher, refuse } from './dispatch';
import { dataHeaders } from './headers';
import { describeApi } from './openapi';
import { route, type Route } from './route';

const modules = import.meta.glob<Route[]>('../routes/*.ts', { eager: true, import: 'routes' });

let description: object | undefined;

/** The whole API. */
export const ROUTES: readonly Route[] = [
  ...Object.values(modules).flat(),
  route({
    method: 'GET',
    path: '/api/openapi.json',
    summary: 'Describes this API',
    least: 'anyone',
    reply: z.unknown(),
    handle: () => (description ??= describeApi(ROUTES)),
  }),
];

export interface AppOptions {
  /** The folder of the built app. */
  app?: string;
  /** Believe `X-Forwarded-For` from any peer, and not only from this machine. */
  trustProxy?: boolean;
}

/** The API, and the built app from its folder. */
export function createApp(context: Context, options: AppOptions): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>();

  // Any origin, since the app may be hosted anywhere. There are no cookies for another site to borrow.
  app.use('/api/*', cors({ allowMethods: ['GET', 'POST', 'PUT'], maxAge: 86_400 }));
  const dispatch = dispatcher(context, options.trustProxy ?? false);
  for (const row of ROUTES) app.on(row.method, row.path, dataHeaders, (http) => dispatch(row, http));
  if (options.app) app.get('*', serveAssets(options.app));

  app.notFound((http) => refuse(http, new Failure('not-found', 'There is nothing at this address.')));
  app.onError((error, http) => {
    report('request failed', error);
    return refuse(http, Failure.internal());
  });
  return app;
}
