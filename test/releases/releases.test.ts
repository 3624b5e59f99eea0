import { newPhone, stateOf } from '../device/phones';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../src/device/files';
import { readPackVersion } from '../../src/device/packs';
import { readRuns } from '../../src/device/drills/read';
import { readActivations, recordsOfKind } from '../../src/device/read';
import { restore as restorePhone } from '../../src/device/relay/backup';
import { readSelf } from '../../src/device/self';
import { sync } from '../../src/device/sync/exchange';
import { transferFiles } from '../../src/device/sync/transfer';
import { findInvitation } from '../../src/core/sync/invitation';
import { join as joinServer } from '../../src/device/sync/join';
import { findBundles } from '../../src/formats/bundle/armour';
import { senderOf } from '../../src/formats/bundle/audit';
import { restore } from '../../src/server/backup/restore';
import { emptyServer, START, tempFolder, TestClock } from '../server/support';
import { loadStores } from './raw-stores';

/** What each release stored must open in every later one. Mend the code, never these files: see README.md here. */

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d+\.\d+$/.test(name));
const A_YEAR_ON = START + 365 * 86_400;

/** What a person would find on the phone, read as the screens read it. */
async function contentsOf(phone) {
  const activations = await readActivations(phone, 'all');
  const [real, drill] = ['real', 'drill'].map((mode) =>
    activations.find(({ thread }) => thread.mode === mode),
  );
  const results = await recordsOfKind(phone, 'result');
  const notes = (await recordsOfKind(phone, 'entry')).map(async ({ body }) => [
    body.text,
    new TextDecoder().decode(await readFile(phone, body.files[0].hash)),
  ]);
  const names = async (kind) => (await recordsOfKind(phone, kind)).map(({ body }) => body.name);
  return {
    unread: await phone.db.records
      .filter(({ kind, unverified }) => kind === 'unknown' || !!unverified)
      .count(),
    unit: (await readSelf(phone)).unit.name,
    alert: [real.current.alert.body.procedure, real.current.alert.body.blanks, real.thread.verified],
    answered: [real.receipt?.kind, real.closing?.kind],
    results: results.map(({ body }) => `${body.outcome}, replacing ${body.replaces?.length ?? 0}`).sort(),
    notes: Object.fromEntries(await Promise.all(notes)),
    reported: (await recordsOfKind(phone, 'sectorReport')).map(({ body }) => body.people),
    contacts: (await recordsOfKind(phone, 'contact'))
      .map(({ details }) => details?.name ?? '(erased)')
      .sort(),
    plan: [...(await names('chain')), ...(await names('asset')), ...(await names('sector'))],
    drill: [drill.current.alert.body.procedure, drill.receipt?.kind, (await readRuns(phone)).length],
  };
}

const WHOLE = {
  unread: 0,
  unit: 'Latacunga',
  alert: ['ec/volcano/red', { volcano: 'Volcán Ficticio' }, true],
  answered: ['receipt', 'closing'],
  results: ['failed, replacing 1', 'working, replacing 0'],
  notes: {
    'Nota ficticia enviada': 'Adjunto ficticio enviado',
    'Nota ficticia en cola': 'Adjunto ficticio en cola',
  },
  reported: [40],
  contacts: ['(erased)', 'María Ficticia', 'Pedro Ficticio'],
  plan: ['Cadena ficticia', 'Sirena ficticia', 'Ribera ficticia'],
  drill: ['ec/volcano/yellow', 'receipt', 1],
};

async function expectPackKept(phone) {
  const [{ body }] = await recordsOfKind(phone, 'result');
  expect(await readPackVersion(phone, body.pack), 'the pack that the log ran under').toMatchObject({
    id: 'ec',
  });
}

test('the first release is among those kept', () => {
  expect(RELEASES).toContain('0.1');
});

describe.each(RELEASES)('what release %s stored', (release) => {
  const path = (name) => join(import.meta.dirname, release, name);
  const ids = JSON.parse(readFileSync(path('ids.json'), 'utf8'));
  const laterPhone = async (name?) => Object.assign(await newPhone(name), { time: A_YEAR_ON });

  async function oldPhone() {
    const name = crypto.randomUUID();
    await loadStores(name, readFileSync(path('phone.json.gz')));
    return laterPhone(name);
  }

  test('a phone opens whole, with its queue', async () => {
    const phone = await oldPhone();
    expect(await phone.db.records.toCollection().primaryKeys()).toEqual(ids.phone);
    expect(await contentsOf(phone)).toEqual(WHOLE);
    await expectPackKept(phone);
    for (const id of ids.queued) expect(await stateOf(phone, { id })).toBe('pending');
  });

  const SERVERS = {
    database: (data) =>
      writeFileSync(join(data, 'chaski.db'), gunzipSync(readFileSync(path('server.db.gz')))),
    backup: (data) => restore(path('server.backup'), { data }),
  };

  async function oldServer(from) {
    const data = tempFolder();
    await SERVERS[from](data);
    return emptyServer({ data, clock: new TestClock(A_YEAR_ON) });
  }

  async function newMember(server, unit) {
    const phone = await laterPhone();
    await joinServer(phone, findInvitation(await server.invite({ role: 'staff', unit })), {
      name: 'Colega ficticio',
    });
    return phone;
  }

  test("a phone's backup restores whole on the phone that replaces it, with no sync", async () => {
    const [bundle] = findBundles(readFileSync(path('bundle.txt'), 'utf8'));
    const owner = await senderOf(bundle);
    const phone = await newMember(await oldServer('database'), owner.unit.id);
    const receptions = await restorePhone(phone, bundle, owner);
    expect(receptions.map(({ outcome, record }) => [record?.id, outcome])).toEqual(
      ids.phone.map((id) => [id, 'verified']),
    );
    expect(await contentsOf(phone)).toEqual(WHOLE);
    await expectPackKept(phone);
  });

  test.each(Object.keys(SERVERS))(
    "a server's %s opens whole, and takes the records queued on the old phone (field fault 19)",
    async (from) => {
      const server = await oldServer(from);
      const held = (await server.context().db.selectFrom('records').select('id').execute()).map(
        ({ id }) => id,
      );
      expect(held).toEqual(expect.arrayContaining(ids.server));
      expect(held.filter((id) => ids.queued.includes(id))).toEqual([]);
      expect(await server.dump()).not.toContain('Borrada Ficticia');

      const phone = await oldPhone();
      // The port is the one thing that differs from the day it was frozen.
      await phone.db.set('server', { ...(await phone.db.get('server')), url: server.url });
      await sync(phone);
      await transferFiles(phone);
      expect(ids.queued.length).toBeGreaterThanOrEqual(5);
      for (const id of ids.queued) expect(await stateOf(phone, { id })).toBe('accepted');

      // A colleague who joins today gets all of it from the server alone.
      const colleague = await newMember(server, (await readSelf(phone)).unit.id);
      await sync(colleague);
      await transferFiles(colleague);
      expect(await contentsOf(colleague)).toEqual(WHOLE);
    },
  );
});
