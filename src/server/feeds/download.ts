import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { isIP, type Socket } from 'node:net';
import { connect as secure } from 'node:tls';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { isFeedAddress, type Trouble } from '../../core/sources/wire';
import type { Seconds } from '../../core/time/zoned';
import { FEED_LIMITS } from './limits';
import { addressesOf, hostOf, isPrivate, isPublic, type Network } from './network';

/** Fetches what a stranger names. Every hop is checked, by the address that is then dialled. */

export interface Validators {
  etag: string | null;
  modified: string | null;
}

export interface DownloadOptions {
  network: Network;
  signal: AbortSignal;
  /** For a feed on a private address: the only origin that may be reached. Otherwise, only public addresses may. */
  privateOrigin?: string;
  /** Makes the request conditional. */
  known?: Validators;
}

export interface Failed {
  trouble: Trouble;
  status?: number;
  retryAfter?: Seconds;
}

/** `address` is where it was found, after any redirects. */
export type Downloaded = Validators & { address: string; bytes: Uint8Array };

const REDIRECTS = [301, 302, 303, 307, 308];

export async function download(
  address: string,
  options: DownloadOptions,
): Promise<Downloaded | Failed | 'unchanged'> {
  const { signal, release } = deadline(FEED_LIMITS.requestTime, options.signal);
  try {
    signal.throwIfAborted();
    // A name's lookup cannot be cancelled, so it is left behind.
    const expiry = once(signal, 'abort').then((): Failed => ({ trouble: 'timeout' }));
    return await Promise.race([expiry, follow(address, { ...options, signal })]);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (signal.aborted) return { trouble: 'timeout' };
    if (code === 'ERR_BUFFER_TOO_LARGE') return { trouble: 'too-large' };
    return { trouble: /CERT|SIGNATURE|TLS|SSL/.test(code) ? 'certificate' : 'unreachable' };
  } finally {
    release();
  }
}

/** Ends after that long, with its parent, or on `release`. Node 20 can collect `AbortSignal.any`'s timeout early. */
export function deadline(after: Seconds, parent?: AbortSignal): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController();
  const release = (): void => {
    clearTimeout(timer);
    parent?.removeEventListener('abort', release);
    controller.abort();
  };
  const timer = setTimeout(release, after * 1000);
  parent?.addEventListener('abort', release);
  if (parent?.aborted) release();
  return { signal: controller.signal, release };
}

async function follow(first: string, options: DownloadOptions): ReturnType<typeof download> {
  const { network, privateOrigin } = options;
  let address = first;
  for (let hops = 0; hops <= FEED_LIMITS.redirects; hops++) {
    if (!isFeedAddress(address)) return { trouble: 'unreachable' };
    const url = new URL(address);
    if (privateOrigin && url.origin !== privateOrigin) return { trouble: 'other-origin' };
    const found = await addressesOf(url, network);
    if (found.length === 0) return { trouble: 'no-such-host' };
    const allowed = found.filter((each) => isPublic(each) || (privateOrigin && isPrivate(each)));
    if (allowed.length === 0) return { trouble: 'private-address' };

    const response = await get(url, allowed, options);
    const { statusCode: status = 0, headers } = response;
    if (status === 200) return bodyOf(response, address);
    response.destroy();
    if (status === 304 && options.known) return 'unchanged';
    if (!REDIRECTS.includes(status) || !headers.location) {
      return { trouble: 'refused', status, retryAfter: Number(headers['retry-after']) || undefined };
    }
    address = new URL(headers.location, url).href;
  }
  return { trouble: 'too-many-redirects' };
}

function dial(url: URL, addresses: string[], network: Network): Socket {
  const isSecure = url.protocol === 'https:';
  const socket = network.connect(addresses, Number(url.port) || (isSecure ? 443 : 80));
  const host = hostOf(url);
  return isSecure ? secure({ socket, host, servername: isIP(host) ? undefined : host }) : socket;
}

function get(url: URL, addresses: string[], options: DownloadOptions): Promise<IncomingMessage> {
  const { network, signal, known } = options;
  const headers = {
    host: url.host,
    'user-agent': 'Chaski',
    accept: 'application/cap+xml, application/atom+xml, application/rss+xml, application/xml, */*;q=0.5',
    'accept-encoding': 'gzip',
    ...(known?.etag && { 'if-none-match': known.etag }),
    ...(known?.modified && { 'if-modified-since': known.modified }),
  };
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const createConnection = (): Socket => dial(url, addresses, network);
    request({ path: url.pathname + url.search, headers, signal, createConnection }, resolve)
      .on('error', reject)
      .end();
  });
}

async function bodyOf(response: IncomingMessage, address: string): Promise<Downloaded | Failed> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > FEED_LIMITS.bytes) return { trouble: 'too-large' };
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  // By its first bytes, since a bucket often serves gzip without saying so.
  const isGzip = body[0] === 0x1f && body[1] === 0x8b;
  const bytes = isGzip ? await promisify(gunzip)(body, { maxOutputLength: FEED_LIMITS.bytes }) : body;
  const { etag = null, 'last-modified': modified = null } = response.headers;
  return { address, bytes, etag, modified };
}
