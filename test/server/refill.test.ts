import { joinedPhone } from '../device/phones';
import { expect, test } from 'vitest';
import { contactDraft } from '../../src/core/directory/edits';
import { ofKind } from '../../src/core/records/record';
import { attach } from '../../src/device/files';
import { recordsOfKind } from '../../src/device/read';
import { sync } from '../../src/device/sync/exchange';
import { transferFiles } from '../../src/device/sync/transfer';
import { entry, texts } from './drafts';
import { START, testServer } from './support';

const PERSON = 'cGVyc29uYS0wMDAx';
const PHONE = '+593990000001';

test('real phones refill an old backup: later members, their work, a revocation, an erasure and an attachment', async () => {
  const server = await testServer();
  const { admin, units, clock } = server;
  const stolen = await admin.enrol('staff', units.latacunga);
  const ana = await joinedPhone(server, 'admin', units.latacunga);
  await ana.write(
    contactDraft(PERSON, { name: 'Persona ficticia', phones: [{ number: PHONE }] }, undefined, []),
  );
  await sync(ana);
  const restore = await server.backUp();

  const luis = await joinedPhone(server, 'staff', await admin.addUnit('Pujilí', units.cotopaxi));
  const photo = await attach(luis, new Uint8Array([1, 2, 3]));
  await luis.write({ kind: 'entry', body: { text: 'de Pujilí', files: [photo] } });
  await sync(luis);
  await transferFiles(luis);
  await stolen.sync(await stolen.write(entry('antes del robo')));
  await admin.change(stolen.key, { revoked: true });
  await ana.write({ kind: 'erasure', about: PERSON, body: {} });
  await sync(ana);

  await clock.wind(86_400);
  await restore();
  expect(await server.dump()).toContain(PHONE);
  for (const phone of [luis, ana]) await sync(phone).then(() => transferFiles(phone));

  expect(await server.dump()).not.toContain(PHONE);
  await expect(stolen.sync()).rejects.toThrow(/^revoked/);
  admin.cursor = undefined;
  const entries = ofKind(await admin.pull(), 'entry');
  expect(entries.find(({ body }) => body.text === 'de Pujilí')).toMatchObject({ arrived: START });
  expect(await (await admin.fetch(`/api/files/${photo.hash}`)).text()).toBe('\x01\x02\x03');
  // Nothing that Ana holds proves that this came before the revocation, so an administrator is asked.
  expect((await admin.get('/api/admin/held')).held).toMatchObject([{ author: stolen.key }]);
});

test('a phone moved just after a restore refills the server, and then drops its former unit’s records', async () => {
  const server = await testServer();
  const { admin, units } = server;
  const ana = await joinedPhone(server, 'staff', units.latacunga);
  const restore = await server.backUp();
  await ana.write(entry('de Latacunga'));
  await sync(ana);

  await restore();
  await admin.change((await ana.db.get('signer')).key, { unit: units.manta });
  await sync(ana);
  expect(texts(await admin.pull())).toEqual(['de Latacunga']);
  expect(await recordsOfKind(ana, 'entry')).toEqual([]);
});
