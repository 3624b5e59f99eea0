import { open, seal, type Draft } from '../core/records/envelope';
import { ownUnitOf } from '../core/records/ids';
import type { RecordOf } from '../core/records/record';
import { afterReading, clockAt } from '../core/time/clock';
import { whyNotWrite } from '../core/trust/access';
import { readClockMemory } from './clock';
import { commit, reopen } from './commit';
import type { Stored } from './database';
import { SaveError } from './errors';
import { keep } from './keep';
import { readPacks } from './packs';
import type { Phone } from './phone';
import { readSelf } from './self';

/** See `Phone.write`. */
export async function write(phone: Phone, drafts: Draft[]): Promise<Stored[]> {
  try {
    return await attempt(phone, drafts);
  } catch (first) {
    if (first instanceof SaveError) throw first;
  }
  try {
    await reopen(phone.db);
    return await attempt(phone, drafts);
  } catch (second) {
    throw second instanceof SaveError ? second : new SaveError('storage', second);
  }
}

async function attempt(phone: Phone, drafts: Draft[]): Promise<Stored[]> {
  const { db } = phone;
  for (;;) {
    const [counter = 0, memory] = await Promise.all([db.get('counter'), readClockMemory(phone)]);
    const time = Math.max(0, phone.reading());
    const records = await signAll(phone, drafts, { counter, time, offset: clockAt(memory, time).offset });

    // Signing cannot happen inside a transaction, so another tab may have used these counters meanwhile.
    const rows = await commit(db, async () => {
      if (((await db.get('counter')) ?? 0) !== counter) return undefined;
      await db.set('counter', counter + drafts.length);
      await db.set('clock', afterReading(await readClockMemory(phone), time));
      return keep(
        phone,
        records.map((record) => ({ ...record, state: 'pending' })),
      );
    });
    if (rows) return rows as Stored[];
  }
}

/** A record that the server would refuse is refused here, while its author still has the input on screen. */
async function signAll(
  phone: Phone,
  drafts: Draft[],
  stamp: Pick<RecordOf, 'counter' | 'time' | 'offset'>,
): Promise<RecordOf[]> {
  const [signer, self] = await Promise.all([phone.db.get('signer'), readSelf(phone)]);
  if (!signer || (!self && drafts.some(({ kind }) => kind !== 'device'))) throw new SaveError('not-set-up');
  const packs = drafts.some(({ kind }) => kind === 'alert') ? await readPacks(phone) : [];
  const unit = self?.unit.id ?? ownUnitOf(signer.key);

  return Promise.all(
    drafts.map(async (draft, i) => {
      const salt = crypto.getRandomValues(new Uint8Array(16));
      const sealing = seal(draft, { ...stamp, counter: stamp.counter + i + 1, unit, salt }, signer);
      const record = await sealing.then(open, () => 'malformed' as const);
      if (typeof record === 'string') throw new SaveError(record);
      if (record.kind === 'unknown' || (draft.details && !record.details))
        throw new SaveError('invalid-body');
      const refusal = self && whyNotWrite(record, self.member, self.roster, packs);
      if (refusal) throw new SaveError(refusal);
      return record;
    }),
  );
}
