import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

export const BUILT_APP = 'dist/app';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Forbids inline script and style, so that any spec fails if the app comes to need them. */
const POLICY = "script-src 'self'; style-src 'self'";

export interface Host {
  /** Ends with a slash. */
  url: string;
  /** Serves another folder at the same address, as a new release would. */
  publish: (folder: string) => void;
  stop: () => Promise<void>;
}

/** A plain static host on loopback, with no API and no HTTP caching. `path` starts and ends with a slash. */
export async function startHost({ path = '/', folder = BUILT_APP } = {}): Promise<Host> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = pathname.slice(path.length) || 'index.html';
    const body = pathname.startsWith(path) && (await readFile(join(folder, file)).catch(() => false));
    if (!body) return response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
    response.writeHead(200, { 'Cache-Control': 'no-store', 'Content-Security-Policy': POLICY }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    publish: (next) => void (folder = next),
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
