import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { build } from 'vite';
import { findInvitation, invitationLink } from '../../../src/core/sync/invitation';
import { Phone, type PhoneOptions } from '../../e2e/support/phone';
import { tidyLater } from './tidy';

export const PAGE = join(import.meta.dirname, '../page');
export const CONFIRM = 'Confirmar recepción';
const STOPWATCH = readFileSync(join(PAGE, 'stopwatch.js'), 'utf8');
const PATIENCE = 120_000;

/** A Chromium with a profile on disk. Each `open` starts it afresh, on a blank page. */
export function newBrowser(options: PhoneOptions = {}) {
  const phone = new Phone(options);
  tidyLater(() => phone.discard());
  return {
    close: () => phone.close(),
    async open() {
      const page = await phone.open();
      page.setDefaultTimeout(PATIENCE);
      return page;
    },
  };
}

export type Browser = ReturnType<typeof newBrowser>;

export async function slowProcessor(page: Page) {
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
}

export async function installed(page: Page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

let client: Promise<string> | undefined;

async function bundleClient() {
  const lib = { entry: join(PAGE, 'client.ts'), formats: ['iife' as const], name: 'chaski' };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define,
    build: { lib, write: false },
  });
  return `${output[0].code};globalThis.chaski = chaski;`;
}

/** Puts page/client.ts, as `chaski`, on a page of the app's origin where the app itself is not running. */
export async function loadClient(page: Page, origin: string) {
  await page.goto(`${origin}/protocols/index.json`);
  await page.evaluate(await (client ??= bundleClient()));
}

/** Joins, by way of `origin` if that is a link in front of the server, and takes all that the member may read. */
export async function enrol(page: Page, invitation: string, origin: string) {
  await loadClient(page, origin);
  const link = invitationLink({ ...findInvitation(invitation)!, server: origin });
  await page.evaluate((link) => chaski.enrol(link), link);
}

/** A browser whose app has joined, is stored for use offline, and is open on Ahora. */
export async function memberBrowser(invitation: string, origin: string, options?: PhoneOptions) {
  const browser = newBrowser(options);
  const page = await browser.open();
  await enrol(page, invitation, origin);
  await page.goto(origin);
  await installed(page);
  return { browser, page };
}

/** Milliseconds from the navigation to the frame that paints this text. */
export async function timeLoad(page: Page, url: string, selector: string, text: string): Promise<number> {
  const call = `stopwatch.fromStart(${JSON.stringify(selector)}, ${JSON.stringify(text)})`;
  await page.addInitScript(`${STOPWATCH}\n${call}`);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(() => stopwatch.result);
}

/** Milliseconds from the tap to the frame that paints this text. */
export async function timeTap(button: Locator, selector: string, text: string): Promise<number> {
  const page = button.page();
  await button.waitFor();
  await page.evaluate(
    `${STOPWATCH}\nstopwatch.fromTap(${JSON.stringify(selector)}, ${JSON.stringify(text)})`,
  );
  await button.tap();
  return page.evaluate(() => stopwatch.result);
}
