import { alert, enrol, joinedPhone, log, lonePhone, newPhone, stateOf } from '../phones';
import { describe, expect, it } from 'vitest';
import { utf8 } from '../../../src/core/records/bytes';
import { attach, readFile } from '../../../src/device/files';
import { readPacks, readPackVersion, storePack } from '../../../src/device/packs';
import { readActivations, recordsOfKind } from '../../../src/device/read';
import { backupOf, restore } from '../../../src/device/relay/backup';
import { readSelf } from '../../../src/device/self';
import { sync } from '../../../src/device/sync/exchange';
import { senderOf } from '../../../src/formats/bundle/audit';
import { ecuador } from '../../packs';
import { testServer } from '../../server/support';
import { kinds, throughFile } from './carrying';

const saved = async (phone) => throughFile((await backupOf(phone)).bundle);
const restored = async (phone, bundle) => restore(phone, bundle, await senderOf(bundle));
const logOf = async (phone) => (await readActivations(phone, 'all')).map(({ log }) => kinds(log));

async function worked(phone) {
  await alert(phone, 'red');
  return log(phone, 'receipt');
}

describe('a backup', () => {
  it('gives a new phone the profile, the log, its attachments and the pack that it ran under', async () => {
    const [old, fresh] = [await lonePhone(), await newPhone()];
    const pack = await storePack(old, utf8(JSON.stringify(ecuador)));
    const file = await attach(old, utf8('a recording'));
    await alert(old, 'red', { pack: pack.hash, files: [file] });
    await log(old, 'receipt');

    const receptions = await restored(fresh, await saved(old));
    expect(receptions.filter(({ outcome }) => outcome !== 'verified')).toEqual([]);
    expect(await readSelf(fresh)).toMatchObject({
      name: 'Técnica ficticia',
      role: 'staff',
      unit: { name: 'Latacunga' },
    });
    expect(await logOf(fresh)).toEqual([['receipt']]);
    expect(await readFile(fresh, file.hash)).toEqual(utf8('a recording'));
    expect(await readPackVersion(fresh, pack.hash)).toEqual(pack);
    expect((await readPacks(fresh)).map(({ hash }) => hash)).not.toContain(pack.hash);
  });

  it('passes through a second new phone, twice over, and reaches a server joined later', async () => {
    const [first, second, third] = [await lonePhone(), await newPhone(), await newPhone()];
    const receipt = await worked(first);
    await restored(second, await saved(first));
    await log(second, 'entry', { text: 'Teléfono nuevo' });
    await restored(third, await saved(second));
    expect((await restored(third, await saved(second))).filter(({ isNew }) => isNew)).toEqual([]);
    expect(await logOf(third)).toEqual([['entry', 'receipt']]);

    const server = await testServer();
    await sync(await enrol(third, server, 'staff', server.units.latacunga));
    expect(await stateOf(third, receipt)).toBe('accepted');
  });

  it('does not bring back erased details, even from an older copy', async () => {
    const [old, fresh] = [await lonePhone(), await newPhone()];
    const about = 'AAECAwQFBgcICQoL';
    await old.write({ kind: 'contact', about, body: {}, details: { name: 'Persona ficticia', phones: [] } });
    const before = await saved(old);
    await old.write({ kind: 'erasure', about, body: {} });
    await restored(fresh, await saved(old));
    await restored(fresh, before);
    expect((await recordsOfKind(fresh, 'contact')).map(({ details }) => details)).toEqual([undefined]);
  });

  it('of a member restores with the server out of reach, and its pending records go up after joining', async () => {
    const server = await testServer();
    const [old, fresh] = [await joinedPhone(server, 'staff', server.units.latacunga), await newPhone()];
    const receipt = await worked(old);
    await restored(fresh, await saved(old));
    expect(await logOf(fresh)).toEqual([['receipt']]);

    await sync(await enrol(fresh, server, 'staff', server.units.latacunga));
    expect([await stateOf(fresh, receipt), await logOf(fresh)]).toEqual(['accepted', [['receipt']]]);
  });

  it('of another server’s member is refused', async () => {
    const [one, other] = [await testServer(), await testServer()];
    const backup = await saved(await joinedPhone(one, 'staff', one.units.manta));
    const phone = await joinedPhone(other, 'staff', other.units.manta);
    await expect(restored(phone, backup)).rejects.toMatchObject({ code: 'other-server' });
  });
});
