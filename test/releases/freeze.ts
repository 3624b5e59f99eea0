import { alert, enrol, joinedPhone, log, newPhone } from '../device/phones';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'vitest';
import { version } from '../../package.json';
import { contactDraft } from '../../src/core/directory/edits';
import { utf8 } from '../../src/core/records/bytes';
import { generateSigner } from '../../src/core/records/keys';
import { inLogOf } from '../../src/core/activations/activation';
import { launch } from '../../src/device/drills/play';
import { attach } from '../../src/device/files';
import { newId } from '../../src/device/new-id';
import { readPacks } from '../../src/device/packs';
import { readActivations } from '../../src/device/read';
import { backupOf } from '../../src/device/relay/backup';
import { sync } from '../../src/device/sync/exchange';
import { transferFiles } from '../../src/device/sync/transfer';
import { armour } from '../../src/formats/bundle/armour';
import { packBundle } from '../../src/formats/bundle/pack';
import { backUp } from '../../src/server/backup/back-up';
import { databaseFile } from '../../src/server/database/sqlite';
import { act, PLAN, wake } from '../device/drills/story';
import { testServer } from '../server/support';
import { dumpStores } from './raw-stores';

/** `npm run freeze`: lives one fictitious night through the real code, and keeps what this release stored. */

const folder = join(import.meta.dirname, version.split('.').slice(0, 2).join('.'));

async function prepare(phone) {
  const [maria, erased, siren] = [newId(), newId(), newId()];
  const person = (name) => ({ name, phones: [], callSign: 'Demo 1' });
  const main = [{ mechanism: 'sirens', asset: siren }];
  await phone.write(
    contactDraft(maria, person('María Ficticia'), undefined, []),
    contactDraft(erased, person('Borrada Ficticia'), undefined, []),
    {
      kind: 'chain',
      about: newId(),
      body: { name: 'Cadena ficticia', hazards: [], steps: [{ contact: maria }], leaders: [] },
    },
    { kind: 'asset', about: siren, body: { name: 'Sirena ficticia', mechanism: 'sirens' } },
    { kind: 'sector', about: newId(), body: { name: 'Ribera ficticia', population: 1200, main, backup: [] } },
  );
  const run = await launch(phone, PLAN, { playing: true });
  await wake(phone, run, 30);
  await act(phone, 'receipt');
  await sync(phone);
  return erased;
}

async function workRed(phone, kind, body) {
  const red = (await readActivations(phone, 'all')).find(({ thread }) => thread.mode === 'real');
  phone.time += 20;
  return (await phone.write({ kind, body, ...inLogOf(red) }))[0];
}

test(`freeze ${folder}`, async () => {
  if (existsSync(join(folder, 'ids.json'))) throw new Error('A release is frozen once, and never again.');
  const server = await testServer();
  const { latacunga, nation } = server.units;
  const phone = await newPhone();
  // A real phone's key cannot be exported, and so could not be put in a file.
  await phone.db.set('signer', await generateSigner({ extractable: true }));
  await sync(await enrol(phone, server, 'staff', latacunga));
  const erased = await prepare(phone);
  await server.admin.sync(
    await server.admin.write({ kind: 'erasure', about: erased, unit: latacunga, body: {} }, phone.time),
  );

  const room = await joinedPhone(server, 'operator', nation);
  const leader = await joinedPhone(server, 'leader', latacunga);
  await alert(room, 'red', { to: [latacunga], blanks: { volcano: 'Volcán Ficticio' } });
  for (const each of [room, leader]) await sync(each);
  await log(leader, 'sectorReport', { sector: 'Ribera ficticia', heard: true, state: 'safe', people: 40 });
  for (const each of [leader, phone]) await sync(each);
  await workRed(phone, 'receipt', {});
  await workRed(phone, 'entry', {
    text: 'Nota ficticia enviada',
    files: [await attach(phone, utf8('Adjunto ficticio enviado'))],
  });
  await sync(phone);
  await transferFiles(phone);

  // The signal is lost: all of this stays queued.
  const [{ hash: pack }] = await readPacks(phone);
  const sirens = await workRed(phone, 'result', { step: '5', mechanism: 'sirens', outcome: 'working', pack });
  await workRed(phone, 'result', { ...sirens.body, outcome: 'failed', replaces: [sirens.id] });
  await workRed(phone, 'entry', {
    text: 'Nota ficticia en cola',
    files: [await attach(phone, utf8('Adjunto ficticio en cola'))],
  });
  await phone.write(contactDraft(newId(), { name: 'Pedro Ficticio', phones: [] }, undefined, []));
  await workRed(phone, 'closing', {});

  mkdirSync(folder, { recursive: true });
  const save = (name, content) => writeFileSync(join(folder, name), content);
  const rows = await phone.db.records.toArray();
  const ids = {
    server: (await server.context().db.selectFrom('records').select('id').execute()).map(({ id }) => id),
    phone: rows.map(({ id }) => id),
    queued: rows.filter(({ state }) => state === 'pending').map(({ id }) => id),
  };
  save('phone.json.gz', await dumpStores(phone.db.name));
  save(
    'bundle.txt',
    armour(packBundle((await backupOf(phone)).bundle), 'Datos ficticios, con claves de prueba.'),
  );
  await backUp(server.context().store, join(folder, 'server.backup'), server.clock.now());
  await server.stop();
  save('server.db.gz', gzipSync(readFileSync(databaseFile(server.data()))));
  save('ids.json', `${JSON.stringify(ids, null, 2)}\n`);
});
