import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { LOG_LEVELS, note, setLogLevel, type LogLevel } from '../../server/logger';
import { loadPacks } from '../../server/packs';
import { invite, qrCode } from '../invitation';
import { dataOption, locationOf, urlOption, wholeNumber } from '../options';

interface Options {
  port: number;
  host: string;
  data: string;
  cert?: string;
  key?: string;
  url?: string;
  trustProxy?: boolean;
  metricsPort?: number;
  metricsHost: string;
  logLevel: LogLevel;
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the app and its API on one port')
    .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535), 8080)
    .option('--host <address>', 'the address to listen on; 0.0.0.0 for all', '127.0.0.1')
    .addOption(dataOption())
    .option('--cert <file>', 'a PEM certificate chain, to serve HTTPS')
    .option('--key <file>', "the certificate's PEM key")
    .addOption(urlOption('the address that phones use, for invitations'))
    .option('--trust-proxy', 'believe X-Forwarded-For from a proxy on another machine')
    .option('--metrics-port <number>', 'serve Prometheus metrics on this port', wholeNumber(0, 65_535))
    .option('--metrics-host <address>', 'the address to serve them on', '127.0.0.1')
    .addOption(new Option('--log-level <level>', 'what to log').choices(LOG_LEVELS).default('info'))
    .action(serve);
}

async function serve({ cert, key, metricsPort, metricsHost, logLevel, ...options }: Options): Promise<void> {
  if (!cert !== !key) throw new Error('--cert and --key go together');
  // Loaded here, so that the other commands start without the database's native library.
  const { startServer } = await import('../../server/server');
  const tls = cert && key ? { cert, key } : undefined;
  const metrics = metricsPort === undefined ? undefined : { port: metricsPort, host: metricsHost };
  setLogLevel(logLevel);
  const app = builtApp();
  const server = await startServer({
    ...options,
    ...locationOf(options),
    tls,
    app,
    metrics,
    packs: loadPacks(),
  });
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });

  try {
    const address = options.url ?? server.url;
    const lines = [`Chaski is listening on ${server.url}`];
    if (server.metricsUrl) lines.push(`Its metrics are at ${server.metricsUrl}`);
    if (!app) lines.push('The app has not been built, so this serves the API alone. Run: npm run build');
    if (!/^https:|^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:|$)/.test(address)) {
      lines.push('Phones need HTTPS: give --cert and --key, or put a proxy in front and give its --url.');
    }
    if (server.context.log.roster.members.size === 0) {
      const { link, expires } = await invite(server.context, address, { role: 'admin' });
      lines.push('', `Open this link to become the administrator. It works once, until ${expires}.`);
      lines.push('', link, '', qrCode(link));
    }
    console.log(lines.join('\n'));
    note('info', 'started', { url: server.url, database: server.context.store.engine });
    await signalled;
  } finally {
    await server.close();
    note('info', 'stopped');
  }
}

/** dist/app, seen from the bundled command or from one of its chunks. */
function builtApp(): string | undefined {
  const folders = ['../app', '../../app'].map((path) => join(import.meta.dirname, path));
  return folders.find((folder) => existsSync(join(folder, 'index.html')));
}
