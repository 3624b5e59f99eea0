import { describe, expect, it, vi } from 'vitest';
import { readDirectory, readDirectoryWith } from '../../../src/app/directory/read';
import { changeDirectory, draftKeyOf, erase, followUp } from '../../../src/app/directory/write';
import { during } from '../../../src/core/activations/activation';
import { filingOf } from '../../../src/core/directory/calls';
import { contactDraft } from '../../../src/core/directory/edits';
import { nextStep, walkOf } from '../../../src/core/directory/walk';
import { replacing } from '../../../src/core/records/corrections';
import { readActivations } from '../../../src/device/read';
import { readSelf } from '../../../src/device/self';
import { sync } from '../../../src/device/sync/exchange';
import { idOf, LANDLINE, MOBILE } from '../../core/directory/unit';
import { alert, joinedPhone, lonePhone } from '../../device/phones';
import { testServer } from '../../server/support';

const drafts = new Set();
vi.stubGlobal('localStorage', { removeItem: (key) => drafts.delete(key) });

const contact = (name, deputy?, more = {}) =>
  contactDraft(
    idOf(name),
    { name: `${name} Ficticio`, phones: [MOBILE], note: 'Casa azul', ...more },
    deputy && idOf(deputy),
    [],
  );
const namesOn = async (phone, unit?) =>
  [...(await readDirectory(phone, unit)).contacts.values()].map(({ name }) => name.split(' ')[0]);
const holds = async (phone, text) =>
  (await phone.db.records.toArray()).some(
    ({ bytes, sidecar = [], details = {} }) =>
      Buffer.from([...bytes, ...sidecar]).includes(text) || JSON.stringify(details).includes(text),
  );

async function syncAll(...phones) {
  for (const phone of phones) await sync(phone);
}

async function editChain(phone, changes) {
  const [{ versions }] = (await readDirectory(phone)).chains;
  const body = { ...versions[0].body, ...changes, replaces: replacing(versions) };
  await changeDirectory(phone, [{ kind: 'chain', about: idOf('chain'), body }]);
}

async function editContact(phone, name, changes) {
  const known = (await readDirectory(phone)).contacts.get(idOf(name));
  await changeDirectory(phone, [
    contactDraft(known.id, { ...known, ...changes }, known.deputy, replacing(known.versions)),
  ]);
}

/** Ana, whose deputy is Luis, and Rosa are in the leader's chain. The mayor is not. */
async function latacunga() {
  const server = await testServer();
  const join = (role, unit = server.units.latacunga) => joinedPhone(server, role, unit);
  const leader = await join('leader');
  const staff = await join('staff');
  const steps = ['Ana', 'Rosa'].map((name) => ({ contact: idOf(name) }));
  const leaders = [(await readSelf(leader)).key];
  await changeDirectory(staff, [
    ...[contact('Ana', 'Luis'), contact('Luis'), contact('Rosa'), contact('Alcalde')],
    { kind: 'chain', about: idOf('chain'), body: { name: 'Barrio', hazards: [], steps, leaders } },
  ]);
  await syncAll(staff, leader);
  return { server, join, staff, leader, leaders };
}

describe('a leader', () => {
  it('gets their own chain with its deputies, and no note; another leader gets nothing', async () => {
    const { join, leader } = await latacunga();
    expect(await namesOn(leader)).toEqual(['Ana', 'Luis', 'Rosa']);
    expect([
      await holds(leader, 'Ana Ficticio'),
      await holds(leader, 'Alcalde'),
      await holds(leader, 'Casa azul'),
    ]).toEqual([true, false, false]);
    expect(await holds(await join('leader'), 'Ficticio')).toBe(false);
  });

  it('follows a changed number and a shortened chain, is taken off, and is put back', async () => {
    const { staff, leader, leaders } = await latacunga();
    await editContact(staff, 'Rosa', { phones: [LANDLINE] });
    await editChain(staff, { steps: [{ contact: idOf('Rosa') }] });
    await syncAll(staff, leader);
    expect([...(await readDirectory(leader)).contacts.values()]).toMatchObject([
      { name: 'Rosa Ficticio', phones: [LANDLINE] },
    ]);
    expect(await holds(leader, 'Ana Ficticio')).toBe(false);

    await editChain(staff, { leaders: [] });
    await syncAll(staff, leader);
    expect(await readDirectory(leader)).toMatchObject({ chains: [], contacts: new Map() });
    expect(await holds(leader, 'Ficticio')).toBe(false);

    await editChain(staff, { leaders });
    await syncAll(staff, leader);
    expect(await namesOn(leader)).toEqual(['Rosa']);
  });

  it('ends with both edits when two phones change the chain and a contact offline, and the copying stops', async () => {
    const { join, staff, leader } = await latacunga();
    const other = await join('staff');
    await editChain(staff, { steps: [{ contact: idOf('Alcalde') }] });
    await editContact(other, 'Alcalde', { phones: [LANDLINE] });
    async function round() {
      await syncAll(staff, other, staff);
      for (const phone of [staff, other]) await followUp(phone);
      await syncAll(staff, other, staff, leader);
      return leader.db.records.count();
    }
    await round();
    expect([...(await readDirectory(leader)).contacts.values()]).toMatchObject([
      { name: 'Alcalde Ficticio', phones: [LANDLINE] },
    ]);
    const settled = await round();
    expect(await round()).toBe(settled);
  });

  it('splits a chain with staff, and each sees the other’s calls after a sync', async () => {
    const { staff, leader } = await latacunga();
    await alert(staff, 'red');
    await syncAll(staff, leader);
    async function view(phone) {
      const [[activation], directory] = [await readActivations(phone, 'all'), await readDirectory(phone)];
      return {
        activation,
        walk: walkOf(directory.chains[0], directory, during(activation.current, activation.log), ['call']),
      };
    }
    for (const [phone, share] of [
      [staff, 'odd'],
      [leader, 'even'],
    ] as const) {
      const { activation, walk } = await view(phone);
      const { id, version } = nextStep(walk, share).next.contact;
      const body = {
        chain: walk.chain.id,
        step: id,
        contact: id,
        version,
        via: 'call',
        phone: 0,
        outcome: 'confirmed',
      };
      await phone.write({ kind: 'attempt', ...filingOf(activation, walk.chain, phone === leader), body });
    }
    expect((await view(staff)).walk.state).toBe('open');
    await syncAll(staff, leader, staff);
    expect([(await view(staff)).walk.state, (await view(leader)).walk.state]).toEqual([
      'complete',
      'complete',
    ]);
  });
});

describe('a room', () => {
  it('sees each unit’s directory apart from its own, and a neighbour sees none', async () => {
    const { server, join } = await latacunga();
    const room = await join('operator', server.units.cotopaxi);
    await changeDirectory(room, [contact('Gobernador')]);
    expect(await namesOn(room)).toEqual(['Gobernador']);
    expect(await namesOn(room, server.units.latacunga)).toEqual(['Alcalde', 'Ana', 'Luis', 'Rosa']);
    expect(await holds(await join('staff', server.units.salcedo), 'Ficticio')).toBe(false);
  });
});

describe('an erasure', () => {
  it('by the national administrator reaches staff, the leader’s copy and a phone that joins later', async () => {
    const { server, join, staff, leader } = await latacunga();
    const admin = await join('admin', server.units.nation);
    await editContact(staff, 'Luis', { role: 'Editado sin señal' });
    const directory = await readDirectoryWith(admin, idOf('Luis'));
    await erase(admin, directory.contacts.get(idOf('Luis')), directory);
    await syncAll(admin, staff, leader, admin);
    for (const phone of [admin, staff, leader, await join('staff')]) {
      expect([await holds(phone, 'Luis Ficticio'), await holds(phone, 'Ana Ficticio')]).toEqual([
        false,
        true,
      ]);
    }
  });

  it('is refused to staff who have a server, and allowed on a phone that works alone', async () => {
    const eraseAna = async (phone) => {
      const directory = await readDirectory(phone);
      await erase(phone, directory.contacts.get(idOf('Ana')), directory);
    };
    await expect(eraseAna((await latacunga()).staff)).rejects.toMatchObject({ code: 'forbidden-role' });
    const alone = await lonePhone();
    await changeDirectory(alone, [contact('Ana')]);
    drafts.add(`chaski.draft.${draftKeyOf(idOf('Ana'))}`);
    await eraseAna(alone);
    expect(drafts.size).toBe(0);
    expect(await holds(alone, 'Ana Ficticio')).toBe(false);
  });
});
