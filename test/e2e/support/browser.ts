import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const PHONE = {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  locale: 'es-EC',
  timezoneId: 'America/Guayaquil',
};

export const LAPTOP = { viewport: { width: 1280, height: 800 }, hasTouch: false };

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Chromium or Chrome from PATH, or else the build that comes in an npm package. */
export async function launchOptions() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return {
    executablePath: installed ?? (await (await import('@sparticuz/chromium')).default.executablePath()),
    args: ['--disable-background-networking', '--disable-component-update', '--no-pings', '--disable-gpu'],
  };
}
