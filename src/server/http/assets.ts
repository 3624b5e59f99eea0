import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, brotliDecompress, constants, gzip } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';
import type { Bytes } from '../../core/records/bytes';
import { accepts } from './body';
import { PAGE_HEADERS } from './headers';
import type { Http } from './route';

interface Asset {
  tag: string;
  type: string;
  /** In order of preference, and only those that are worth it. */
  encoded: [encoding: string, bytes: Bytes][];
  plain: Bytes;
}

/** Quality 11 saves a tenth more, but would keep the first phone waiting for seconds. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/** The build's own copy, made at quality 11, unless the file has been edited since. */
async function brotliOf(file: string, plain: Bytes): Promise<Bytes> {
  const built = await readFile(`${file}.br`).catch(() => undefined);
  const content = built && (await promisify(brotliDecompress)(built).catch(() => undefined));
  return built && content?.equals(plain) ? built : promisify(brotliCompress)(plain, BROTLI);
}

async function load(file: string): Promise<Asset> {
  const plain = await readFile(file);
  const encoded: Asset['encoded'] = [
    ['br', await brotliOf(file, plain)],
    ['gzip', await promisify(gzip)(plain, { level: 9 })],
  ];
  return {
    // Weak, since it stands for every encoding.
    tag: `W/"${createHash('sha256').update(plain).digest('base64url').slice(0, 16)}"`,
    type: getMimeType(file) ?? 'application/octet-stream',
    encoded: encoded.filter(([, bytes]) => bytes.length < plain.length * 0.9),
    plain,
  };
}

/** Serves the built app. Each file is compressed once, and again only if it changes. */
export function serveAssets(folder: string): (http: Http) => Promise<Response> {
  const loaded = new Map<string, { modified: number; asset: Promise<Asset> }>();

  async function find(path: string): Promise<Asset | undefined> {
    // No name may start with a dot, which keeps requests inside the folder and off the build's own notes.
    if (!/^(\/[\w-][\w.-]*)+$/.test(path)) return undefined;
    const file = join(folder, path);
    const found = await stat(file).catch(() => undefined);
    if (!found?.isFile()) return undefined;
    if (loaded.get(file)?.modified !== found.mtimeMs) {
      const asset = load(file);
      loaded.set(file, { modified: found.mtimeMs, asset });
      asset.catch(() => loaded.delete(file));
    }
    return loaded.get(file)?.asset;
  }

  return async (http) => {
    const { path } = http.req;
    const asset = await find(path === '/' ? '/index.html' : path);
    if (!asset) return http.notFound();
    const headers = {
      ...PAGE_HEADERS,
      etag: asset.tag,
      vary: 'accept-encoding',
      // Files under assets/ have their hash in their name. The rest, the service worker above all, must be fresh.
      'cache-control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    };
    if (http.req.header('if-none-match')?.includes(asset.tag)) return http.body(null, 304, headers);
    const [encoding, bytes = asset.plain] = asset.encoded.find(([name]) => accepts(http, name)) ?? [];
    return http.body(bytes, 200, {
      ...headers,
      'content-type': asset.type,
      ...(encoding && { 'content-encoding': encoding }),
    });
  };
}
