import { getRequestListener } from '@hono/node-server';
import type { Pack } from '../core/protocols/pack';
import { systemClock, type Clock } from './clock';
import { createContext, type Context, type Job, type Stop } from './context';
import { openStore } from './database/open';
import { writeSetting } from './database/settings';
import type { Location } from './database/store';
import { createApp, type AppOptions } from './http/app';
import { listen, type Endpoint } from './http/listen';
import { report } from './logger';
import { serveMetrics } from './metrics';

const jobs = import.meta.glob<Job>('./jobs/*.ts', { eager: true, import: 'start' });

export interface ServerOptions extends Endpoint, Location, AppOptions {
  packs: readonly Pack[];
  /** Where to serve Prometheus metrics, if anywhere. */
  metrics?: Endpoint;
  /** The address that phones use, when it is not the one listened on. */
  url?: string;
  clock?: Clock;
}

export interface RunningServer {
  /** Where it listens. */
  url: string;
  metricsUrl?: string;
  context: Context;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const store = await openStore(options);
  const stops: Stop[] = [() => store.close()];
  const close = async (): Promise<void> => {
    for (const stop of stops.splice(0).reverse()) {
      try {
        await stop();
      } catch (error) {
        report('stopping failed', error);
      }
    }
  };

  try {
    const context = await createContext(store, options.clock ?? systemClock, options.packs);
    stops.push(() => context.log.settled());
    for (const start of Object.values(jobs)) stops.push(await start(context));

    const handle = getRequestListener(createApp(context, options).fetch, {
      overrideGlobalObjects: false,
    });
    const listener = await listen(options, (request, response) => void handle(request, response));
    stops.push(() => {
      context.live.close();
      return listener.close();
    });
    const metrics = options.metrics && (await listen(options.metrics, serveMetrics(context)));
    if (metrics) stops.push(() => metrics.close());
    // `chaski invite` puts it in its links.
    await writeSetting(store.db, 'address', options.url ?? listener.url);
    return { url: listener.url, metricsUrl: metrics && `${metrics.url}/metrics`, context, close };
  } catch (error) {
    await close();
    throw error;
  }
}
