import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { get as getSecurely } from 'node:https';
import { join } from 'node:path';
import { sql } from 'kysely';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { databaseFile } from '../../src/server/database/sqlite';
import { startServer, type ServerOptions } from '../../src/server/server';
import { emptyServer, tempFolder, testServer } from './support';

const start = (options: Partial<ServerOptions>) =>
  startServer({ host: '127.0.0.1', port: 0, packs: [], data: tempFolder(), ...options });

test('the files that hold the server’s key are for its user alone', async () => {
  const data = join(tempFolder(), 'datos de prueba', 'ñ');
  await emptyServer({ data });
  const modes = ['.', ...readdirSync(data)].map((name) => statSync(join(data, name)).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600, 0o600, 0o600]);
});

test('a port in use is named', async () => {
  const port = Number(new URL((await emptyServer()).url).port);
  await expect(start({ port })).rejects.toThrow(`127.0.0.1:${port}: the port is in use`);
});

test('a folder that is a file, a file that is no database, and a later version’s data are each named', async () => {
  const folder = tempFolder();
  writeFileSync(databaseFile(folder), 'x'.repeat(4096));
  await expect(start({ data: databaseFile(folder) })).rejects.toThrow('it is a file, not a folder');
  await expect(start({ data: folder })).rejects.toThrow('is not a database');

  const later = await emptyServer();
  await sql`insert into kysely_migration values ('9999-later', '2099-01-01')`.execute(later.context().db);
  await expect(later.restart()).rejects.toThrow('written by a later version');
});

test('a missing certificate and a file that is none are each named', async () => {
  const file = join(tempFolder(), 'cert.pem');
  const tls = { cert: file, key: file };
  await expect(start({ tls })).rejects.toThrow(`cannot read the certificate ${file}`);
  writeFileSync(file, 'hola');
  await expect(start({ tls })).rejects.toThrow(`${file} is not a PEM certificate`);
});

const openssl = (...args: string[]) => spawnSync('openssl', args).status === 0;

function selfSigned() {
  const folder = tempFolder();
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test'.split(' ');
  openssl(...request, '-addext', 'subjectAltName=IP:127.0.0.1', '-out', cert, '-keyout', key);
  return { cert, key };
}

test.runIf(openssl('version'))(
  'a certificate gives HTTPS, and another certificate’s key is named',
  async () => {
    const [tls, { key }] = [selfSigned(), selfSigned()];
    await expect(start({ tls: { ...tls, key } })).rejects.toThrow(`${key} is not the unencrypted PEM key`);

    const { url } = await emptyServer({ tls });
    const status = new Promise((resolve, reject) => {
      const options = { ca: readFileSync(tls.cert), agent: false };
      getSecurely(`${url}/healthz`, options, (response) => resolve(response.resume().statusCode)).on(
        'error',
        reject,
      );
    });
    expect(await status).toBe(200);
  },
);

test('the app is served with hashed files cached for good, and nothing from outside its folder', async () => {
  const app = join(tempFolder(), 'app');
  mkdirSync(join(app, 'assets'), { recursive: true });
  for (const name of ['index.html', 'sw.js', 'assets/a-1.js', '../outside.txt'])
    writeFileSync(join(app, name), name);
  const { url } = await emptyServer({ app });
  const get = async (path: string) => {
    const response = await fetch(url + path);
    return [response.status, response.headers.get('cache-control'), await response.text()];
  };

  expect(await get('/')).toEqual([200, 'no-cache', 'index.html']);
  expect(await get('/sw.js')).toEqual([200, 'no-cache', 'sw.js']);
  expect(await get('/assets/a-1.js')).toEqual([200, 'public, max-age=31536000, immutable', 'assets/a-1.js']);
  expect(await get('/healthz')).toEqual([200, 'no-store', '{"ok":true}']);
  for (const path of ['/assets/gone.js', '/..%2Foutside.txt', '/api/nothing']) {
    expect(await get(path)).toEqual([404, 'no-cache', expect.stringContaining('not-found')]);
  }
});

test('the app comes compressed, under a strict policy, and is not sent twice', async () => {
  const app = tempFolder();
  const page = '<p>Alerta</p>'.repeat(200);
  writeFileSync(join(app, 'index.html'), page);
  const { url } = await emptyServer({ app });
  for (const [accepted, used] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ]) {
    const response = await fetch(url, { headers: { 'accept-encoding': accepted } });
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual([used, page]);
  }

  const { headers } = await fetch(url);
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
  expect(headers.get('content-security-policy')).not.toContain('unsafe');
  expect((await fetch(url, { headers: { 'if-none-match': headers.get('etag') } })).status).toBe(304);
  expect((await fetch(`${url}/healthz`)).headers.get('content-security-policy')).toContain('sandbox');
});

test('the committed description of the API is the one served; `npm run openapi` renews it', async () => {
  const described = await (await fetch(`${(await emptyServer()).url}/api/openapi.json`)).json();
  expect(described.paths['/api/files/{hash}'].put.parameters).toMatchObject([
    { name: 'hash', in: 'path', required: true },
    { name: 'offset', in: 'query', schema: { type: 'integer' } },
    { name: 'size', in: 'query' },
  ]);
  const path = join(import.meta.dirname, '../../docs/openapi.json');
  const text = await format(JSON.stringify(described), { ...(await resolveConfig(path)), filepath: path });
  await expect(text).toMatchFileSnapshot(path);
});

test('a PostgreSQL address that is wrong is named without its password', async () => {
  const stopped = await emptyServer();
  await stopped.stop();
  const databaseUrl = `postgres://chaski:secreto@127.0.0.1:${new URL(stopped.url).port}/chaski`;
  await expect(start({ databaseUrl })).rejects.toThrow(
    /^cannot use the database at DATABASE_URL: nothing answers at that address$/,
  );
  await expect(start({ databaseUrl: 'mysql://chaski' })).rejects.toThrow('must start with postgres://');
});

test('an app hosted elsewhere may call the API, and read its refusals', async () => {
  const { admin } = await testServer();
  const headers = {
    origin: 'https://app.example.org',
    'access-control-request-headers': 'authorization,range',
  };
  const preflight = await admin.fetch('/api/sync', { method: 'OPTIONS', headers });
  expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization,range');

  const refusal = await admin.fetch('/api/join', { method: 'POST', headers, body: '{"code":' });
  expect(refusal.headers.get('access-control-allow-origin')).toBe('*');
  expect(await refusal.json()).toEqual({ error: 'bad-request', message: 'The body is not valid JSON.' });
});
