import { createHash, randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { KINDS } from '../../../src/core/records/catalogue';
import { encodePayload, SIGNATURE_BYTES } from '../../../src/core/records/codec';
import type { Draft } from '../../../src/core/records/envelope';
import { ID_BYTES } from '../../../src/core/records/ids';
import { generateSigner } from '../../../src/core/records/keys';
import type { AnyRecord } from '../../../src/core/records/record';
import { systemClock } from '../../../src/server/clock';
import { writeSetting } from '../../../src/server/database/settings';
import { openSqlite } from '../../../src/server/database/sqlite';
import { loadIdentity } from '../../../src/server/identity';
import { append } from '../../../src/server/log/append';
import { publish } from '../../../src/server/log/ingest';
import { Log } from '../../../src/server/log/log';
import { issue } from '../../../src/server/members/tokens';
import { CURSOR as PUSHED_UP_TO } from '../../../src/server/push/plan';
import { Device } from '../../server/device';
import { pastActivation, RECORDS_PER_ACTIVATION } from './history';

/** Setting the scene straight in a stopped server's database, with its own code. Over HTTP it would take minutes. */

async function openLog(data: string) {
  const store = openSqlite(data);
  await sql`pragma cache_size = -500000`.execute(store.db);
  const identity = await loadIdentity(store.db);
  const log = await Log.open(store, systemClock, { server: identity.signer });
  return { store, log, context: { ...identity, clock: systemClock, packs: [] } };
}

/** A member of staff, signed in, for each unit listed. The server signs the two records that a join would. */
export async function enrolStaff(data: string, server: Device['server'], units: string[]) {
  const { store, log, context } = await openLog(data);
  const phones = await Promise.all(
    units.map(async (unit) => {
      const signer = await generateSigner();
      return Object.assign(new Device(signer, server), { unit, token: issue(context, 'token', signer.key) });
    }),
  );
  const drafts = phones.flatMap(({ unit, signer: { key, publicKey } }) => {
    const place = { unit, about: key, to: [unit] };
    return [
      {
        kind: 'membership',
        ...place,
        body: { publicKey, name: 'Persona ficticia', role: 'staff', version: 1 },
      },
      { kind: 'adoption', ...place, body: { publicKey } },
    ];
  });
  await log.write((turn) => publish(context, turn, drafts));
  await store.close();
  return phones;
}

/** A record in every way but its signature, which is random bytes. Nothing checks one again once it is in the log. */
function unsigned({ key, unit }: Device, draft: Draft, time: number, counter: number) {
  const { kind, body, about = null, circle = KINDS[kind].circle } = draft;
  const { code } = KINDS[kind];
  const header = {
    code,
    author: key,
    counter,
    time,
    offset: 0,
    unit,
    circle,
    to: [],
    readers: [],
    mode: 'real',
    about,
  };
  const payload = encodePayload(header, body);
  const id = createHash('sha256').update(payload).digest().toString('base64url', 0, ID_BYTES.record);
  return {
    ...header,
    id,
    kind,
    body,
    bytes: Buffer.concat([payload, randomBytes(SIGNATURE_BYTES)]),
  } as AnyRecord;
}

/** Adds past activations of these phones, in turn, until the log holds this many records. */
export async function fillLog(data: string, phones: Device[], records: number) {
  const { store, log } = await openLog(data);
  let place = log.view.head.place;
  while (place < records) {
    const batch: AnyRecord[] = [];
    while (batch.length < 50_000 && place < records) {
      const nth = Math.floor(place / RECORDS_PER_ACTIVATION);
      const phone = phones[nth % phones.length];
      const write = (draft: Draft, time: number) => unsigned(phone, draft, time, ++place);
      batch.push(...(await pastActivation(write, Math.floor(nth / phones.length))));
    }
    await log.write((turn) =>
      append(
        turn,
        batch.map((record) => ({ record, arrived: record.time, erased: false })),
      ),
    );
  }
  // A server that had lived through this history would not be going over its alerts again while it is timed.
  await writeSetting(store.db, PUSHED_UP_TO, String(place));
  await store.close();
}
