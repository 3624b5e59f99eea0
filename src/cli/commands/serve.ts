import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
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
    .action(serve);
}

async function serve({ cert, key, ...options }: Options): Promise<void> {
  if (!cert !== !key) throw new Error('--cert and --key go together');
  // Loaded here, so that the other commands start without the database's native library.
  const { startServer } = await import('../../server/server');
  const tls = cert && key ? { cert, key } : undefined;
  const app = builtApp();
  const server = await startServer({ ...options, ...locationOf(options), tls, app, packs: loadPacks() });
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });

  try {
    const address = options.url ?? server.url;
    const lines = [`Chaski is listening on ${server.url}`];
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
    await signalled;
  } finally {
    await server.close();
  }
}

/** dist/app, seen from the bundled command or from one of its chunks. */
function builtApp(): string | undefined {
  const folders = ['../app', '../../app'].map((path) => join(import.meta.dirname, path));
  return folders.find((folder) => existsSync(join(folder, 'index.html')));
}
