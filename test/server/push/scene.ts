import { expect, onTestFinished } from 'vitest';
import { fromBase64url } from '../../../src/core/records/bytes';
import { PUSH_LIMITS } from '../../../src/server/push/limits';
import { listServices } from '../../../src/server/push/services';
import { opened, type Device } from '../device';
import { testServer } from '../support';
import { startPushService, type Push } from './service';

export async function pushService() {
  const service = await startPushService();
  onTestFinished(async () => {
    await service.close();
    expect(service.faults).toEqual([]);
  });
  return service;
}

export const offer = (device: Device, subscription: object) =>
  device.fetch('/api/push/subscription', { method: 'PUT', body: JSON.stringify(subscription) });

export const recordsIn = ({ text }: Push) =>
  Promise.all(JSON.parse(text).records.map((record) => opened({ bytes: fromBase64url(record) })));

/** A server that lists a push service on loopback. */
export async function pushScene() {
  const server = await testServer();
  const service = await pushService();
  await listServices(server.context().db, [service.origin]);
  return {
    ...server,
    service,

    /** Winds the clock, by one period unless told, and waits until all that is due has been sent. */
    settle: (seconds: number = PUSH_LIMITS.period) => server.clock.wind(seconds),

    /** A member with a subscription. */
    async subscriber(role, unit, at = service) {
      const device = await server.admin.enrol(role, unit);
      const mailbox = at.subscribe((await device.get('/api/push')).publicKey);
      expect((await offer(device, mailbox.subscription)).status).toBe(200);
      return Object.assign(mailbox, { device });
    },
  };
}
