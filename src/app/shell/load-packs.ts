import type { Pack } from '../../core/protocols/pack';
import { loadPacks } from '../../device/packs';
import type { Phone } from '../../device/phone';
import { repeat, type Repeater } from '../../device/sync/repeat';
import { unstoredPacks } from './SessionProvider';

const PACE = { rest: 24 * 60 * 60_000, firstRetry: 1000, longestRetry: 60_000 };

/** Stores the packs that came with this version, trying until it has them all. */
export function keepPacksLoaded(phone: Phone): Repeater {
  const read = async <T>(path: string): Promise<T> =>
    (await phone.fetch(`protocols/${path}`)).json() as Promise<T>;
  return repeat(async () => {
    try {
      await loadPacks(phone);
    } catch (error) {
      // Plain HTTP has no hashing, and a full disk no room.
      if (unstoredPacks.get().length === 0) {
        const ids = await read<string[]>('index.json');
        const packs = await Promise.all(ids.map((id) => read<Pack>(`${id}/pack.json`)));
        unstoredPacks.set(packs.map((pack) => ({ ...pack, hash: '' })));
      }
      throw error;
    }
  }, PACE);
}
