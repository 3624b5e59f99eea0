import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, type CDPSession } from '@playwright/test';
import { startPushService, type Mailbox, type PushService } from '../../server/push/service';
import { readyOffline, visit } from '../support/app';
import type { Phone } from '../support/phone';
import type { Server } from '../support/server';

/**
 * Steps for a phone that is woken by push. The server, the encryption, the worker and the notifications are real.
 * Two things stand in: the browser subscribes at a push service on loopback, whose messages are then handed to the
 * worker through the DevTools protocol; and a tap on a notification is an event made inside the worker.
 */

const COMMAND = join(import.meta.dirname, '../../../bin/chaski.js');

/** Starts a push service and lists it, as an administrator would. Call `close` at the end. */
export async function pushServiceFor(server: Server): Promise<PushService> {
  const service = await startPushService();
  await promisify(execFile)(process.execPath, [
    COMMAND,
    'push',
    '--data',
    server.data,
    '--allow',
    service.origin,
  ]);
  return service;
}

/** Runs in the page, in place of the browser's own subscription, which would be at Google. */
function subscribeOnLoopback() {
  const held = () => {
    const saved = JSON.parse(localStorage.getItem('test.subscription') ?? 'null');
    return (
      saved && {
        endpoint: saved.subscription.endpoint,
        options: { applicationServerKey: Uint8Array.from(saved.key).buffer },
        toJSON: () => saved.subscription,
        unsubscribe: async () => localStorage.removeItem('test.subscription'),
      }
    );
  };
  if (!('PushManager' in globalThis)) return;
  PushManager.prototype.getSubscription = async () => held();
  PushManager.prototype.subscribe = async (options) => {
    const key = [...(options!.applicationServerKey as Uint8Array)];
    if (!held()) {
      const subscription = await (globalThis as unknown as { newMailbox(key: number[]): unknown }).newMailbox(
        key,
      );
      localStorage.setItem('test.subscription', JSON.stringify({ key, subscription }));
    }
    return held();
  };
}

/**
 * On a phone that has joined: allows notifications and passes the readiness check, ending on its screen. The steps
 * that it gives hold until the browser is closed. Do not `phone.open` it again, which would subscribe for real.
 */
export async function subscribe(phone: Phone, service: PushService) {
  const { context } = phone;
  await readyOffline(phone.page);
  const scope = await phone.page.evaluate(async () => (await navigator.serviceWorker.ready).scope);
  const { origin } = new URL(scope);
  let mailbox: Mailbox | undefined;
  let taken = 0;

  await context.exposeFunction('newMailbox', (key: number[]) => {
    mailbox = service.subscribe(Buffer.from(key).toString('base64url'));
    taken = 0;
    return mailbox.subscription;
  });
  await context.addInitScript(subscribeOnLoopback);
  await phone.page.evaluate(subscribeOnLoopback);
  await context.grantPermissions(['notifications', 'background-sync'], { origin });

  // A blank tab keeps the browser running, and holds the DevTools session.
  const devtools: CDPSession = await context.newCDPSession(await context.newPage());
  const registered = new Promise<string>((resolve) =>
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
      const own = registrations.find(({ scopeURL }) => scopeURL === scope);
      if (own) resolve(own.registrationId);
    }),
  );
  await devtools.send('ServiceWorker.enable');
  const target = { origin, registrationId: await registered };
  const worker = () => context.serviceWorkers().at(-1)!;

  // The browser forgets a notification that is listed while it is still being shown, so they are noted as they go.
  const watch = () =>
    worker().evaluate(`globalThis.shown ??= (() => {
      const list = [];
      const show = registration.showNotification.bind(registration);
      registration.showNotification = (title, options) =>
        show(title, options).then(() => void list.push({ title, ...options }));
      return list;
    })()`) as Promise<
      { title: string; body: string; tag: string; silent?: boolean; actions: { title: string }[] }[]
    >;

  const deliver = (index: number) =>
    devtools.send('ServiceWorker.deliverPushMessage', { ...target, data: mailbox!.pushes[index]!.text });

  async function tap(action: string) {
    const { tag } = (await watch()).at(-1)!;
    await worker().evaluate(`(async () => {
      const [notification] = await registration.getNotifications({ tag: ${JSON.stringify(tag)} });
      const event = new NotificationEvent('notificationclick', { notification, action: '${action}' });
      const waits = [];
      event.waitUntil = (promise) => waits.push(promise);
      dispatchEvent(event);
      // Only a real tap may focus a window.
      await Promise.allSettled(waits);
    })()`);
  }

  const steps = {
    /** What the worker showed last. */
    notification: async () => (await watch()).at(-1)!,

    /** Waits for the server's next push, hands it to the worker, and gives the notification that it shows. */
    async nextPush() {
      await expect.poll(() => mailbox?.pushes.length ?? 0).toBeGreaterThan(taken);
      const before = (await watch()).length;
      await deliver(taken++);
      await expect.poll(async () => (await watch()).length).toBeGreaterThan(before);
      return (await watch())[before]!;
    },

    closeApp: () => phone.page.close(),
    goOffline: () => context.setOffline(true),

    /** Taps the notification itself. */
    tap: () => tap(''),

    /** Cuts the network and taps the notification's button. */
    async confirmOffline() {
      await steps.goOffline();
      await tap('confirm');
      expect((await steps.notification()).body).toContain('guardada en este teléfono');
    },

    /** The signal returns, and with it a repeat of the last push, which the service had kept. */
    async reconnect() {
      await context.setOffline(false);
      await deliver(taken - 1);
      await expect.poll(async () => (await steps.notification()).body).toContain('Confirmación enviada');
    },
  };

  await phone.page.bringToFront();
  await visit(phone.page, '/more/push');
  await expect(phone.page.getByText('Avisos activados')).toBeVisible();
  await phone.page.getByRole('button', { name: 'Enviar un aviso de prueba' }).click();
  expect((await steps.nextPush()).title).toMatch(/^PRUEBA/);
  await expect(phone.page.getByText('La prueba llegó')).toBeVisible();
  return steps;
}
