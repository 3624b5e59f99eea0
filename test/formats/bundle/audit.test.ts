import { describe, expect, it } from 'vitest';
import { utf8 } from '../../../src/core/records/bytes';
import { audit } from '../../../src/formats/bundle/audit';
import { author, NOW, packs, profile, UNITS, world } from '../../core/world';

const bundle = (server, from, records, files = []) => ({
  cover: { purpose: 'log', from: from.publicKey, made: NOW, server: server.publicKey },
  records,
  files,
  packs: [],
});
const succession = (old, next) =>
  old.write({
    kind: 'successor',
    about: next.key,
    body: { publicKey: next.publicKey, previous: old.publicKey },
  });
const appointment = (server, { key, publicKey }) =>
  server.write({
    kind: 'membership',
    unit: UNITS.latacunga,
    about: key,
    body: { publicKey, name: 'Ficticia', role: 'staff', version: 1 },
  });
const entry = (person) => person.write({ kind: 'entry', body: { text: 'Sirena activada' } });
const lastVerdict = async (made, pin) => (await audit(made, packs, pin)).findings.at(-1).verdict;

describe('an audit under a pinned key', () => {
  it('follows the server to its next key', async () => {
    const [{ server, records }, next, ana] = [
      await world(),
      await author(UNITS.nation),
      await author(UNITS.latacunga),
    ];
    const all = [await appointment(next, ana), await succession(server, next), ...records, await entry(ana)];
    expect(await lastVerdict(bundle(server, ana, all), server.key)).toBe('accepted');
  });

  it('does not believe a key merely because it names the pinned one as its successor', async () => {
    const [{ server }, other, ana] = [
      await world(),
      await author(UNITS.nation),
      await author(UNITS.latacunga),
    ];
    const all = [await succession(other, server), await appointment(other, ana), await entry(ana)];
    expect(await lastVerdict(bundle(other, ana, all), server.key)).toBe('unknown-author');
  });

  it('does not let the sender vouch for itself', async () => {
    const [{ server }, ana] = [await world(), await author(UNITS.latacunga)];
    const body = { publicKey: ana.publicKey, name: 'Ficticia', role: 'staff', unit: profile('Latacunga') };
    const all = [await ana.write({ kind: 'device', about: ana.key, body }), await entry(ana)];
    expect(await lastVerdict(bundle(server, ana, all), server.key)).toBe('unknown-author');
  });

  it('counts an attachment that no record names', async () => {
    const { server, records } = await world();
    expect((await audit(bundle(server, server, records, [utf8('edited')]), packs)).strayFiles).toBe(1);
  });
});
