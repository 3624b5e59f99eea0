import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import type { Context } from '../../server/context';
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
  demo?: boolean;
}

/** How many phones can join by each link of a demo. */
const DEMO_PHONES = 50;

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
    .addOption(new Option('--demo', 'a fictitious province, thrown away on stopping').conflicts('data'))
    .action((options: Options) => (options.demo ? serveDemo(options) : serve(options)));
}

async function serveDemo(options: Options): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), 'chaski-demo-'));
  try {
    await serve({ ...options, data });
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}

async function demoLines(context: Context, address: string): Promise<string[]> {
  const { seedDemo } = await import('../../server/demo');
  const lines = [
    '',
    'DEMO: every place, person and figure here is fictitious, and is erased when this stops.',
  ];
  lines.push('Open each link in a browser profile of its own, since a profile is one phone.', '');
  for (const { role, unit } of await seedDemo(context)) {
    const { link } = await invite(context, address, { role, unit: unit.id, uses: DEMO_PHONES });
    lines.push(`${role}, ${unit.name}`, link, '');
  }
  return lines;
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
    // A demo must never reach the real database that the environment names.
    ...(options.demo ? {} : locationOf(options)),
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
    if (options.demo) {
      lines.push(...(await demoLines(server.context, address)));
    } else if (server.context.log.roster.members.size === 0) {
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
