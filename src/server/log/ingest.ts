import { randomBytes } from 'node:crypto';
import { KINDS } from '../../core/records/catalogue';
import { idOf, open, seal, type Draft } from '../../core/records/envelope';
import type { KeyId, UnitId } from '../../core/records/ids';
import type { AnyRecord, Parcel } from '../../core/records/record';
import { writersOf } from '../../core/trust/access';
import { examine } from '../../core/trust/examine';
import type { Roster } from '../../core/trust/roster';
import type { Context } from '../context';
import { admit, type Examined, type Outcome } from './admit';
import type { Turn } from './append';

/** The two ways into the log: records that someone brings, and records that the server signs. */

/** Each wave may depend on those before it, so each is stored before the next is examined. */
const WAVES: ((code: number) => boolean)[] = [
  (code) => code === KINDS.successor.code,
  (code) => writersOf(code) === 'server',
  (code) => code === KINDS.erasure.code,
  () => true,
];

/** Takes a batch, and says what became of each record. A bad one affects no other. */
export async function ingest(
  context: Context,
  parcels: readonly Parcel[],
  carrier?: KeyId,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const waves = WAVES.map((): AnyRecord[] => []);
  const opened = await Promise.all(parcels.map(async (parcel) => [parcel, await open(parcel)] as const));
  for (const [{ bytes }, record] of opened) {
    if (typeof record === 'string')
      outcomes.push({ status: 'refused', id: await idOf(bytes), reason: record });
    else waves[WAVES.findIndex((belongs) => belongs(record.code))]?.push(record);
  }

  for (const wave of waves) {
    const signed: Examined[] = [];
    for (const { record, verdict } of await examineAll(context, wave)) {
      // The id leaves out the signature, so these must not pass as repeats of a record that the server has.
      if (verdict === 'forged' || verdict === 'unknown-author') {
        outcomes.push({ status: 'refused', id: record.id, reason: verdict });
      } else {
        signed.push({ record, verdict, carrier });
      }
    }
    if (signed.length === 0) continue;
    const admitted = await context.log.admit(signed);
    for (const id of new Set(signed.map(({ record }) => record.id))) {
      const outcome = admitted.get(id);
      if (outcome) outcomes.push(outcome);
    }
  }

  // A damaged copy says nothing against a good one in the same batch.
  const taken = new Set(outcomes.filter(({ status }) => status !== 'refused').map(({ id }) => id));
  return outcomes.filter(({ status, id }) => status !== 'refused' || !taken.has(id));
}

/** A refusal is final for the phone, so none is given on a roster that another process has since changed. */
async function examineAll({ log, packs }: Context, records: AnyRecord[]): Promise<Examined[]> {
  const { roster } = log;
  const by = (known: Roster): Promise<Examined[]> =>
    Promise.all(records.map(async (record) => ({ record, verdict: await examine(record, known, packs) })));
  const examined = await by(roster);
  if (examined.every(({ verdict }) => verdict === 'accepted')) return examined;
  await log.refresh();
  return log.roster === roster ? examined : by(log.roster);
}

/** The server has no unit of its own, so each of its records names one. */
export type ServerDraft = Draft & { unit: UnitId };

/** Signs drafts as the server and stores them, as in `log.write((turn) => publish(context, turn, drafts))`. */
export async function publish(
  { signer, packs }: Context,
  turn: Turn,
  drafts: readonly ServerDraft[],
): Promise<AnyRecord[]> {
  const examined = await Promise.all(
    drafts.map(async (draft, index): Promise<Examined> => {
      const counter = turn.head.place + index + 1;
      const salt = new Uint8Array(randomBytes(16));
      const stamp = { counter, time: turn.now, offset: 0, unit: draft.unit, salt };
      const record = await open(await seal(draft, stamp, signer));
      const verdict =
        typeof record === 'string' ? record : await examine(record, turn.register.roster, packs);
      if (typeof record !== 'string' && verdict === 'accepted') return { record, verdict };
      throw new Error(`The server cannot sign this ${draft.kind}: ${verdict}.`);
    }),
  );
  await admit(turn, examined);
  return examined.map(({ record }) => record);
}
