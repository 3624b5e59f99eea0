import { describe, expect, test } from 'vitest';
import { generateSigner } from '../../src/core/records/keys';
import { ownUnitOf } from '../../src/core/records/ids';
import { findInvitation, invitationLink } from '../../src/core/sync/invitation';
import { DAY } from '../../src/core/time/zoned';
import { Device, profile } from './device';
import { entry, texts } from './drafts';
import { emptyServer, START, testServer } from './support';

describe('invitations', () => {
  test('the first administrator must describe the root, and spends every other first link', async () => {
    const server = await emptyServer();
    const [first, second] = [await server.invite({ role: 'admin' }), await server.invite({ role: 'admin' })];

    await expect(Device.join(first, 'Ana')).rejects.toThrow(/^bad-request: unit/);
    await Device.join(first, 'Ana', profile('Sala'));
    await expect(Device.join(second, 'Eva', profile('Otra'))).rejects.toThrow(/^invitation-used/);
  });

  test('a look at an invitation does not use it, and joining gives the whole branch', async () => {
    const { admin, units } = await testServer();
    const link = await admin.invite('staff', units.latacunga);
    const preview = await admin.post('/api/invitation', { code: findInvitation(link)!.code });
    expect(preview).toEqual({ role: 'staff', unit: 'Latacunga', expires: START + 7 * DAY });

    const ana = new Device(await generateSigner(), admin.server);
    expect((await ana.join(link, 'Ana')).map(({ kind, about, to }) => [kind, about, ...to])).toEqual([
      ['membership', ana.key, units.latacunga],
      ['adoption', ana.key, units.latacunga],
      ...[units.latacunga, units.cotopaxi, units.nation].map((unit) => ['unit', unit, unit]),
    ]);
  });

  test('an unknown, a cancelled and an expired invitation each say so', async () => {
    const { admin, clock } = await testServer();
    const cancelled = await admin.invite('staff');
    await admin.post(
      `/api/admin/invitations/${(await admin.get('/api/admin/invitations')).invitations[0].id}/cancel`,
    );
    const expired = await admin.invite('staff', admin.unit, { life: 60 });
    await clock.wind(60);

    const unknown = invitationLink({ ...admin.server, code: 'A'.repeat(16) });
    await expect(Device.join(unknown, 'Ana')).rejects.toThrow(/^invitation-unknown/);
    await expect(Device.join(cancelled, 'Ana')).rejects.toThrow(/^invitation-unknown/);
    await expect(Device.join(expired, 'Ana')).rejects.toThrow(/^invitation-expired/);
    expect(await admin.get('/api/admin/invitations')).toEqual({ invitations: [] });
  });

  test('of five phones that race for two places, two get in', async () => {
    const { admin } = await testServer();
    const link = await admin.invite('staff', admin.unit, { uses: 2 });
    const results = await Promise.allSettled([1, 2, 3, 4, 5].map((n) => Device.join(link, `Técnico ${n}`)));
    const codes = results.map((result) => (result.status === 'rejected' ? result.reason.code : 'joined'));
    expect(codes.sort()).toEqual([...Array(3).fill('invitation-used'), 'joined', 'joined']);
  });

  test('joining again after a lost reply is harmless, and cannot undo a demotion or a revocation', async () => {
    const { admin, clock, context } = await testServer();
    const link = await admin.invite('operator');
    const ana = await Device.join(link, 'Ana');
    await admin.change(ana.key, { role: 'leader' });
    await clock.wind(8 * DAY);

    await ana.join(link, 'Ana');
    expect(context().log.roster.members.get(ana.key)).toMatchObject({ role: 'leader', version: 2 });
    await admin.change(ana.key, { revoked: true });
    await expect(ana.join(link, 'Ana')).rejects.toThrow(/^revoked/);

    await ana.join(await admin.invite('staff'), 'Ana');
    expect(context().log.roster.members.get(ana.key)).toMatchObject({
      role: 'staff',
      version: 4,
      revoked: false,
    });
  });

  test('a proof made for another server does not use the invitation up', async () => {
    const { admin } = await testServer();
    const link = await admin.invite('staff');
    const misled = invitationLink({
      ...findInvitation(link)!,
      publicKey: (await generateSigner()).publicKey,
    });
    await expect(Device.join(misled, 'Ana')).rejects.toThrow(/^bad-request: The signature/);
    expect((await Device.join(link, 'Ana')).unit).toBe(admin.unit);
  });

  test('the database holds no code', async () => {
    const { admin, dump } = await testServer();
    const { id, code } = await admin.post('/api/admin/invitations', { role: 'staff', unit: admin.unit });
    const file = await dump();
    expect([file.includes(id), file.includes(code)]).toEqual([true, false]);
  });
});

describe('tokens', () => {
  test('a token outlasts a restart, expires, and is renewed by signing again', async () => {
    const { admin, clock, restart } = await testServer();
    await restart();
    await admin.sync();
    await clock.wind(30 * DAY);
    await expect(admin.sync()).rejects.toMatchObject({ code: 'unauthorized', status: 401 });
    await admin.signIn();
    expect((await admin.sync()).restart).toBeUndefined();
  });

  test('a challenge is no token, a token is one device’s, and only that device can answer its challenge', async () => {
    const { admin } = await testServer();
    const rosa = await admin.enrol('leader');
    const { challenge } = await rosa.post('/api/challenge', { key: admin.key });
    for (const token of [challenge, rosa.token.replace(rosa.key, admin.key)]) {
      await expect(Object.assign(rosa, { token }).sync()).rejects.toThrow(/^unauthorized/);
    }
    rosa.signer = { ...rosa.signer, key: admin.key };
    await expect(rosa.signIn()).rejects.toThrow(/^unauthorized: The signature/);
  });

  test('a stranger and a revoked device are told apart', async () => {
    const { admin } = await testServer();
    const ana = await admin.enrol('staff');
    await admin.change(ana.key, { revoked: true });
    await expect(ana.sync()).rejects.toThrow(/^revoked/);
    await expect(ana.signIn(ana.credentials)).rejects.toThrow(/^revoked/);
    await expect(new Device(await generateSigner(), admin.server).signIn()).rejects.toThrow(
      /^unknown-device/,
    );
  });
});

describe('former phones', () => {
  test('the records of a lost phone count as its heir’s, and the lost phone cannot sign in', async () => {
    const { admin, units } = await testServer();
    const lost = new Device(await generateSigner(), admin.server);
    const record = await lost.write(entry('del teléfono perdido', { unit: ownUnitOf(lost.key) }));
    const ana = await admin.enrol('staff', units.latacunga);
    expect((await ana.sync(record)).refused).toEqual([{ id: record.id, reason: 'unknown-author' }]);

    await ana.post('/api/adopt', { publicKeys: [lost.signer.publicKey] });
    await ana.sync(record);
    expect(texts(await admin.pull())).toEqual(['del teléfono perdido']);
    await expect(lost.signIn()).rejects.toThrow(/^unknown-device/);
  });

  test('a member’s key, and the server’s, cannot be claimed', async () => {
    const { admin, context } = await testServer();
    const rosa = await admin.enrol('leader');
    const { head } = context().log.view;
    await rosa.post('/api/adopt', { publicKeys: [admin.signer.publicKey, admin.server.publicKey] });
    expect(context().log.view.head).toEqual(head);
  });
});
