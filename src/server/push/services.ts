import { readSetting, writeSetting } from '../database/settings';
import type { Database } from '../database/tables';

/** Any member chooses an endpoint, so the server posts only to these, and never into its own network. */

/** A leading dot stands for any host under the name. */
export const KNOWN_SERVICES = [
  'fcm.googleapis.com',
  '.push.services.mozilla.com',
  '.push.apple.com',
  '.notify.windows.com',
] as const;

const SETTING = 'push.services';

export function isAllowed(endpoint: string, listed: readonly string[]): boolean {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (!url || url.username || url.password || !/^https?:$/.test(url.protocol)) return false;
  if (listed.includes(url.origin)) return true;
  const isKnown = (name: string): boolean =>
    name.startsWith('.') ? url.hostname.endsWith(name) : url.hostname === name;
  return url.protocol === 'https:' && url.port === '' && KNOWN_SERVICES.some(isKnown);
}

/** The origins that the administrator has added, with `chaski push --allow`. */
export async function listedServices(db: Database): Promise<string[]> {
  return JSON.parse((await readSetting(db, SETTING)) ?? '[]') as string[];
}

export async function listServices(db: Database, origins: readonly string[]): Promise<void> {
  await writeSetting(db, SETTING, JSON.stringify([...new Set(origins)].sort()));
}
