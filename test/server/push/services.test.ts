import { expect, onTestFinished, test, vi } from 'vitest';
import { PUSH_LIMITS } from '../../../src/server/push/limits';
import { openPost } from '../../../src/server/push/post';
import { isAllowed, listServices } from '../../../src/server/push/services';
import { subscriptionOf } from '../../../src/server/push/subscriptions';
import { redAlert } from '../drafts';
import { offer, pushScene, pushService } from './scene';

const TEST = { id: 'A'.repeat(16) };

// These are only text given to a pure function. Nothing is requested from any of them.
test.each([
  ['https://fcm.googleapis.com/fcm/send/a', true],
  ['https://updates.push.services.mozilla.com/wpush/v2/a', true],
  ['https://web.push.apple.com/a', true],
  ['https://wns2-bl2p.notify.windows.com/w/?token=a', true],
  ['https://push.example.org/a', true],
  ['https://push.example.org:8443/a', false],
  ['http://fcm.googleapis.com/a', false],
  ['https://fcm.googleapis.com:8443/a', false],
  ['https://fcm.googleapis.com.example.org/a', false],
  ['https://fcm.googleapis.com@example.org/a', false],
  ['https://example.org/.push.apple.com', false],
  ['blob:https://push.example.org/a', false],
  ['not an address', false],
])('with one service listed, %s is allowed: %s', (endpoint, allowed) => {
  expect(isAllowed(endpoint, ['https://push.example.org'])).toBe(allowed);
});

test('a service that is not listed, or no longer, is refused and gets no request', async () => {
  const { admin, units, context, service, subscriber, settle } = await pushScene();
  const unlisted = await pushService();
  const eva = await admin.enrol('staff', units.manta);
  const refusal = await offer(eva, unlisted.subscribe('').subscription);
  expect([refusal.status, (await refusal.json()).message]).toEqual([403, expect.stringMatching(/^endpoint/)]);

  await subscriber('staff', units.manta);
  await listServices(context().db, []);
  await admin.sync(await admin.write(redAlert([units.manta])));
  await settle();
  expect(await eva.post('/api/push/test', TEST)).toEqual({ outcome: 'gone' });
  expect([unlisted.requests, service.requests]).toEqual([0, 0]);
});

test('a redirect is not followed', async () => {
  const { units, subscriber } = await pushScene();
  const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => errors.mockRestore());
  const elsewhere = await pushService();
  const ana = await subscriber('staff', units.manta);
  ana.answer = (response) => response.writeHead(307, { location: elsewhere.origin }).end();
  expect([await ana.device.post('/api/push/test', TEST), elsewhere.requests]).toEqual([
    { outcome: 'refused' },
    0,
  ]);
});

test('keys that could encrypt nothing are refused when they are offered', async () => {
  const { admin, service } = await pushScene();
  const { endpoint, keys } = service.subscribe('').subscription;
  const refusal = await offer(admin, { endpoint, keys: { ...keys, p256dh: `B${'A'.repeat(86)}` } });
  expect([refusal.status, (await refusal.json()).message]).toEqual([
    400,
    expect.stringMatching(/^keys.p256dh/),
  ]);
});

test('the key outlives a restart, and a wiped phone that joins again is woken once', async () => {
  const { admin, units, subscriber, restart, settle } = await pushScene();
  const ana = await subscriber('staff', units.manta);
  const again = await admin.enrol('staff', units.manta);
  await offer(again, ana.subscription);
  await restart();
  await admin.sync(await admin.write(redAlert([units.manta])));
  await settle();
  expect(ana.pushes).toHaveLength(1);
});

test('a request that is never answered is given up', async () => {
  const { units, context, subscriber } = await pushScene();
  const ana = await subscriber('staff', units.manta);
  ana.answer = () => undefined;
  const post = await openPost(context(), { patience: 0.05 });
  const answer = await post(await subscriptionOf(context().db, ana.device.key), { payload: '{}', life: 60 });
  expect(answer.outcome).toBe('unreachable');
});

test('a service that hangs takes a bounded number of requests, and holds up neither another service nor sync', async () => {
  const { admin, units, context, service, subscriber, restart, settle } = await pushScene();
  const other = await pushService();
  await listServices(context().db, [service.origin, other.origin]);
  const stuck = await Promise.all(
    Array.from({ length: PUSH_LIMITS.connections + 4 }, () => subscriber('staff', units.manta)),
  );
  for (const mailbox of stuck) mailbox.answer = () => undefined;
  const ana = await subscriber('staff', units.manta, other);

  const alert = await admin.write(redAlert([units.manta]));
  await admin.sync(alert);
  await expect
    .poll(() => [ana.pushes.length, service.requests >= PUSH_LIMITS.connections], { timeout: 20_000 })
    .toEqual([1, true]);
  expect((await ana.device.pull()).map(({ id }) => id)).toContain(alert.id);
  expect(service.requests).toBe(PUSH_LIMITS.connections);

  // Stopping cuts those requests short, and none of them is forgotten.
  const taken = new Set();
  for (const mailbox of stuck)
    mailbox.answer = (response) => taken.add(mailbox) && response.writeHead(201).end();
  await restart();
  await settle();
  expect(taken.size).toBe(stuck.length);
});
