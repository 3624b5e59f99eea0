import { readFileSync } from 'node:fs';
import { alertFrom } from '../../src/core/alerts/revise';
import { findProtocol } from '../../src/core/protocols/lookup';
import { open, seal } from '../../src/core/records/envelope';
import { generateSigner } from '../../src/core/records/keys';
import { buildRoster } from '../../src/core/trust/roster';

export const NOW = Date.parse('2026-03-02T08:00:00Z') / 1000;

export const packs = ['ec', 'co', 'mx', 'ca'].map((id) =>
  JSON.parse(readFileSync(`${import.meta.dirname}/../../public/protocols/${id}/pack.json`, 'utf8')),
);

/** A fictitious tree: a nation, two provinces, and two cantons in the first. */
export const UNITS = {
  nation: 'nation__',
  cotopaxi: 'cotopaxi',
  manabi: 'manabi__',
  latacunga: 'latacung',
  salcedo: 'salcedo_',
};
const PARENTS = { cotopaxi: 'nation', manabi: 'nation', latacunga: 'cotopaxi', salcedo: 'cotopaxi' };

export const profile = (name) => ({ name, country: 'EC', pack: 'ec', zone: 'America/Guayaquil' });

/** Someone with a key. `parcel` signs a draft; `write` also opens it again. */
export async function author(unit) {
  const signer = await generateSigner();
  let counter = 0;
  const parcel = (draft, stamp = {}) =>
    seal(
      draft,
      { counter: ++counter, time: NOW, offset: 0, unit, salt: new Uint8Array(16), ...stamp },
      signer,
    );
  return { ...signer, unit, parcel, write: async (draft, stamp) => open(await parcel(draft, stamp)) };
}

/** A server's key and the records that it signed, with no server. */
export async function world() {
  const server = await author(UNITS.nation);
  const records = await Promise.all(
    Object.entries(UNITS).map(([name, id]) => {
      const body = { ...profile(name), version: 1, parent: UNITS[PARENTS[name]] };
      return server.write({ kind: 'unit', unit: id, about: id, to: [id], body });
    }),
  );
  const appoint = async (person, role, unit, more = {}) => {
    const body = { publicKey: person.publicKey, name: `${role} (ficticio)`, role, version: 1, ...more };
    records.push(await server.write({ kind: 'membership', unit, about: person.key, to: [unit], body }));
  };
  const member = async (role, unit) => {
    const person = await author(unit);
    await appoint(person, role, unit);
    return { ...person, role };
  };
  return { server, records, appoint, member, roster: (self?) => buildRoster(records, { server, self }) };
}

/** The draft of an alert from the room. */
export function alertDraft(procedure, content = {}) {
  return alertFrom(findProtocol(packs, procedure), { origin: 'room', declared: NOW, ...content });
}
