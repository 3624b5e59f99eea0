import { joinedPhone, newPhone } from '../device/phones';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findInvitation } from '../../src/core/sync/invitation';
import { readSelf } from '../../src/device/self';
import { sync } from '../../src/device/sync/exchange';
import { join } from '../../src/device/sync/join';
import { SERVER_LIMITS } from '../../src/server/limits';
import { report, setLogLevel } from '../../src/server/logger';
import { rotateKey } from '../../src/server/succession';
import { Device } from './device';
import { entry } from './drafts';
import { listen } from './stream';
import { emptyServer, testServer } from './support';

/** Lowers a limit, so that a test need not send thousands of requests. */
function limit(name: string, value: number) {
  const before = SERVER_LIMITS[name];
  SERVER_LIMITS[name] = value;
  onTestFinished(() => void (SERVER_LIMITS[name] = before));
}

describe('limits', () => {
  test('a town behind one address joins and syncs freely, while one runaway phone waits a minute', async () => {
    limit('requestsPerDevice', 12);
    limit('refusalsPerAddress', 3);
    const { admin, clock } = await testServer();
    const link = await admin.invite('staff', admin.unit, { uses: 15 });
    const town = await Promise.all(Array.from({ length: 15 }, (_, n) => Device.join(link, `${n}`)));
    for (let n = 0; n < 12; n++) await town[0].sync();
    await expect(town[0].sync()).rejects.toMatchObject({ code: 'too-many', status: 429 });
    await Promise.all(town.slice(1).map((phone) => phone.sync()));
    await clock.wind(60);
    await town[0].sync();
  });

  test('wrong codes shut out their own address behind a proxy, and no member at that address', async () => {
    limit('refusalsPerAddress', 3);
    const { admin, clock } = await testServer();
    const from = async (address: string, path = '/api/invitation') => {
      const init = { method: 'POST', body: '{"code":"x"}', headers: { 'x-forwarded-for': address } };
      return (await admin.fetch(path, init)).status;
    };
    const statuses = [];
    for (let n = 0; n < 4; n++) statuses.push(await from(`10.0.0.${n}, 192.0.2.1`));
    expect(statuses).toEqual([404, 404, 404, 429]);
    expect(await from('192.0.2.2')).toBe(404);
    expect(await from('192.0.2.1', `/api/admin/members/${admin.key}`)).toBe(200);
    await clock.wind(60);
    expect(await from('192.0.2.1')).toBe(404);
  });
});

test('the fullest log is JSON, and holds no token, code, name or phone number, even from a fault that quotes them', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  setLogLevel('debug');
  onTestFinished(() => (setLogLevel('error'), logged.mockRestore()));
  const { admin, context } = await testServer();
  const link = await admin.invite('staff');
  const { code } = findInvitation(link);
  const ana = await Device.join(link, 'Ana Ficticia');
  await ana.sync(await ana.write(entry('llamar al 099 000 0001', { details: { phone: '+593990000001' } })));
  await ana.fetch(`/api/files/${code}?token=${ana.token}`);

  const quoted = `bad: ${ana.token} ${code} +593990000001 (099) 000-0001 postgres://chaski:secreto@db/chaski`;
  vi.spyOn(context().log, 'admit').mockRejectedValue(
    Object.assign(new Error(quoted), { detail: 'Ana Ficticia' }),
  );
  await expect(ana.sync(await ana.write(entry('otra')))).rejects.toThrow(/^internal/);
  report('thrown as text', quoted);

  const lines = logged.mock.calls.map(([line]) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'info', route: 'POST /api/admin/invitations', device: admin.key }),
  );
  expect(lines).toContainEqual(expect.objectContaining({ level: 'error', route: 'POST /api/sync' }));
  const secrets = [
    admin.token.slice(-22),
    ana.token.slice(-22),
    code,
    'Ficticia',
    '0000001',
    '000 0001',
    '000-0001',
    'secreto',
  ];
  expect(secrets.filter((secret) => logged.mock.calls.join().includes(secret))).toEqual([]);
});

test('metrics are off unless asked for, and then only on a port of their own', async () => {
  expect((await emptyServer()).metricsUrl()).toBeUndefined();
  const { admin, metricsUrl } = await testServer({ metrics: { host: '127.0.0.1', port: 0 } });
  await admin.sync(await admin.write(entry('uno')), { bytes: new Uint8Array([1]) });
  await listen(admin);
  expect((await admin.fetch('/metrics')).status).toBe(404);
  expect((await (await fetch(metricsUrl())).text()).split('\n')).toEqual(
    expect.arrayContaining([
      'chaski_requests_total{route="POST /api/admin/units",status="200"} 5',
      'chaski_request_seconds_bucket{route="POST /api/sync",le="+Inf"} 1',
      'chaski_uploads_total{outcome="accepted"} 1',
      'chaski_uploads_total{outcome="refused"} 1',
      'chaski_members 1',
      'chaski_live_streams 1',
    ]),
  );
});

test('stopping ends the streams, and lets an upload under way be acknowledged', async () => {
  const { admin, context, stop } = await testServer();
  const next = await listen(admin);
  const record = await admin.write(entry('a tiempo'));
  const { log } = context();
  const admit = log.admit.bind(log);
  let stopped;
  vi.spyOn(log, 'admit').mockImplementation((records) => ((stopped = stop()), admit(records)));
  expect(Object.keys((await admin.sync(record)).arrivals)).toEqual([record.id]);
  expect(await next()).toBeUndefined();
  await stopped;
});

test('after a new key, old phones, old invitations and new ones all work, and old tokens do not', async () => {
  const server = await testServer();
  const { admin, units, context } = server;
  const ana = await joinedPhone(server, 'staff', units.manta);
  const earlier = await admin.invite('staff');
  const key = await rotateKey((await emptyServer(server.location())).context());
  await server.clock.wind(5);
  await vi.waitFor(() => expect(context().signer.key).toBe(key), { timeout: 60_000 });

  await expect(admin.sync()).rejects.toThrow(/^unauthorized/);
  await sync(ana);
  expect([...(await readSelf(ana)).roster.serverKeys.keys()]).toContain(key);
  await server.restart();
  for (const link of [earlier, await server.invite({ role: 'staff', unit: units.manta })]) {
    const phone = await newPhone();
    await join(phone, findInvitation(link), { name: 'Nuevo' });
    await sync(phone);
    expect((await readSelf(phone)).roster.members.get(admin.key)?.role).toBe('admin');
  }
});
