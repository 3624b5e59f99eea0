import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

export interface Endpoint {
  port: number;
  host: string;
  /** Paths of a PEM certificate chain and its key. */
  tls?: { cert: string; key: string };
}

export interface Listener {
  /** An address that reaches it, with no slash at the end. */
  url: string;
  /** Stops listening, and gives requests under way a moment to finish. */
  close(): Promise<void>;
}

const GRACE_MS = 5000;

export async function listen({ port, host, tls }: Endpoint, handle: RequestListener): Promise<Listener> {
  const server = tls ? secureServer(tls, handle) : createServer(handle);
  // A new TLS connection costs a phone on a slow link several seconds.
  server.keepAliveTimeout = 65_000;
  try {
    // The backlog is for a whole country's phones coming back at once.
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      EADDRINUSE: 'the port is in use; choose another',
      EACCES: 'there is no permission to use that port; choose one above 1023',
      EADDRNOTAVAIL: 'that is not an address of this machine',
    };
    throw new Error(`cannot listen on ${host}:${port}: ${causes[code] ?? message}`, { cause: error });
  }

  const bound = server.address() as AddressInfo;
  return {
    url: `${tls ? 'https' : 'http'}://${reachable(host)}:${bound.port}`,
    async close() {
      const closed = once(server.close(), 'close');
      const idle = setInterval(() => server.closeIdleConnections(), 20);
      const patience = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await closed;
      clearInterval(idle);
      clearTimeout(patience);
    },
  };
}

function secureServer(paths: { cert: string; key: string }, handle: RequestListener): Server {
  const attempt = <T>(problem: string, step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw new Error(problem, { cause: error });
    }
  };
  const cert = attempt(`cannot read the certificate ${paths.cert}`, () => readFileSync(paths.cert));
  const key = attempt(`cannot read the key ${paths.key}`, () => readFileSync(paths.key));
  attempt(`${paths.cert} is not a PEM certificate`, () => new X509Certificate(cert.toString()));
  return attempt(`${paths.key} is not the unencrypted PEM key of the certificate ${paths.cert}`, () =>
    createSecureServer({ cert, key }, handle),
  );
}

/** "Every interface" is no address to put in a link, so this machine's address on its network stands in. */
function reachable(host: string): string {
  if (host !== '0.0.0.0' && host !== '::') return host.includes(':') ? `[${host}]` : host;
  const outward = Object.values(networkInterfaces())
    .flat()
    .find((each) => each?.family === 'IPv4' && !each.internal);
  return outward?.address ?? '127.0.0.1';
}
