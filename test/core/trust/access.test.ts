import { describe, expect, test } from 'vitest';
import { concat } from '../../../src/core/records/bytes';
import { encodePayload } from '../../../src/core/records/codec';
import { open } from '../../../src/core/records/envelope';
import { ownUnitOf } from '../../../src/core/records/ids';
import { sign } from '../../../src/core/records/keys';
import { erases, mayRead } from '../../../src/core/trust/access';
import { examine } from '../../../src/core/trust/examine';
import { alertDraft, author, packs, profile, UNITS, world } from '../world';

const { nation, cotopaxi, manabi, latacunga, salcedo } = UNITS;
const about = 'AAECAwQFBgcICQoL';
const receipt = { kind: 'receipt', about, body: {} };
const red = (content = {}) => alertDraft('ec/volcano/red', content);
const relayed = red({ origin: 'relayed' });

describe('writing', () => {
  test.each([
    ['staff confirm for their unit', 'staff', latacunga, receipt, 'accepted'],
    ['staff confirm for a sibling', 'staff', latacunga, { ...receipt, unit: salcedo }, 'outside-unit'],
    [
      'provincial staff confirm for a canton',
      'staff',
      cotopaxi,
      { ...receipt, unit: salcedo },
      'outside-unit',
    ],
    [
      'an operator logs a receipt for a canton',
      'operator',
      cotopaxi,
      { ...receipt, unit: salcedo },
      'accepted',
    ],
    ['a leader confirms for the unit', 'leader', latacunga, receipt, 'forbidden-role'],
    ['staff take down an alert', 'staff', latacunga, relayed, 'accepted'],
    ['staff pass for the room', 'staff', latacunga, red(), 'forbidden-role'],
    ['staff alert all below them', 'staff', cotopaxi, { ...relayed, to: [cotopaxi] }, 'forbidden-role'],
    ['an operator alerts a canton', 'operator', cotopaxi, { ...red(), to: [salcedo] }, 'accepted'],
    ['an operator alerts another province', 'operator', cotopaxi, { ...red(), to: [manabi] }, 'outside-unit'],
    ['an operator passes for a feed', 'operator', nation, red({ origin: 'feed' }), 'forbidden-role'],
    ['a trainer issues a drill', 'trainer', cotopaxi, { ...red(), mode: 'drill', to: [salcedo] }, 'accepted'],
    ['a trainer issues a real alert', 'trainer', cotopaxi, relayed, 'forbidden-role'],
    ['a leader issues a real alert', 'leader', latacunga, relayed, 'forbidden-role'],
    ['staff erase a person', 'staff', latacunga, { kind: 'erasure', about, body: {} }, 'forbidden-role'],
    [
      'an administrator signs as the server',
      'admin',
      nation,
      { kind: 'acceptance', body: { arrivals: {} } },
      'forbidden-role',
    ],
    ['a result has no outcome', 'staff', latacunga, { kind: 'result', about, body: {} }, 'invalid-body'],
  ])('%s', async (_name, role, unit, draft, verdict) => {
    const { member, roster } = await world();
    const record = await (await member(role, unit)).write(draft);
    expect(await examine(record, roster(), packs)).toBe(verdict);
  });

  test("Colombia's cancellation cannot be addressed to leaders", async () => {
    const { member, roster } = await world();
    const operator = await member('operator', nation);
    const draft = alertDraft(packs[1].aftermath.cancellation);
    expect(draft.circle).toBe('staff');
    expect(await examine(await operator.write(draft), roster(), packs)).toBe('accepted');
    expect(await examine(await operator.write({ ...draft, circle: 'public' }), roster(), packs)).toBe(
      'not-public',
    );
  });

  test('the number of a kind not yet invented already says who may write it', async () => {
    const { member, roster } = await world();
    const staff = await member('staff', latacunga);
    const model = await staff.write(receipt);
    const verdict = async (code) => {
      const payload = encodePayload({ ...model, code }, {});
      return examine(await open({ bytes: concat([payload, await sign(staff, payload)]) }), roster(), packs);
    };
    expect(await Promise.all([99, 149, 179, 199, 299].map(verdict))).toEqual([
      ...['accepted', 'accepted'],
      ...['forbidden-role', 'forbidden-role', 'forbidden-role'],
    ]);
  });

  test('what a revoked or demoted device signed is held, and a stranger is named as one', async () => {
    const { member, appoint, roster } = await world();
    const [revoked, demoted] = await Promise.all([member('staff', latacunga), member('staff', latacunga)]);
    await appoint(revoked, 'staff', latacunga, { version: 2, revoked: true });
    await appoint(demoted, 'leader', latacunga, { version: 2 });
    const people = [revoked, demoted, await author(latacunga)];
    const verdicts = people.map(async (person) => examine(await person.write(receipt), roster(), packs));
    expect(await Promise.all(verdicts)).toEqual(['held', 'held', 'unknown-author']);
  });

  test('when a restored server signs one version twice, the revocation stands', async () => {
    const { member, appoint, roster } = await world();
    const staff = await member('staff', latacunga);
    await appoint(staff, 'admin', latacunga, { version: 2 });
    await appoint(staff, 'staff', latacunga, { version: 2, revoked: true });
    expect(roster().members.get(staff.key).revoked).toBe(true);
  });

  test("after adoption, work done alone is the real unit's, and a lone erasure reaches only that work", async () => {
    const { server, records, appoint, member, roster } = await world();
    const phone = await author(latacunga);
    const alone = ownUnitOf(phone.key);
    const body = { publicKey: phone.publicKey, name: 'Ficticia', role: 'staff', unit: profile('Latacunga') };
    records.push(await phone.write({ kind: 'device', unit: alone, about: phone.key, body }));
    expect(roster(phone.key).members.get(phone.key)).toMatchObject({ unit: alone, basis: 'self' });

    await appoint(phone, 'staff', latacunga);
    records.push(await server.write({ kind: 'adoption', unit: latacunga, about: phone.key, body }));
    const earlier = await phone.write({ ...receipt, unit: alone });
    expect(await examine(earlier, roster(), packs)).toBe('accepted');
    expect(mayRead(earlier, { key: 'any', role: 'operator', unit: cotopaxi }, roster())).toBe(true);

    const outsider = await member('operator', manabi);
    expect(await examine(await outsider.write({ ...red(), to: [alone] }), roster(), packs)).toBe(
      'outside-unit',
    );

    const erasure = await phone.write({ kind: 'erasure', unit: alone, about, body: {} });
    expect(await examine(erasure, roster(), packs)).toBe('accepted');
    expect(erases(erasure, earlier, roster())).toBe(true);
    expect(erases(erasure, await phone.write(receipt), roster())).toBe(false);
  });

  test("a server's successor is believed, and so is what the old key signed", async () => {
    const { server, records, roster } = await world();
    const next = await author(nation);
    const word = { kind: 'acceptance', body: { arrivals: {} } };
    expect(await examine(await next.write(word), roster(), packs)).toBe('unknown-author');
    const body = { publicKey: next.publicKey, previous: server.publicKey };
    records.push(await server.write({ kind: 'successor', about: next.key, body }));
    for (const key of [server, next])
      expect(await examine(await key.write(word), roster(), packs)).toBe('accepted');
  });
});

describe('reading', () => {
  const readers = async (header, role) => {
    const tree = (await world()).roster();
    const all = { circle: 'staff', to: [], readers: [], ...header };
    return Object.values(UNITS).filter((unit) => mayRead(all, { key: 'my-own-key__', role, unit }, tree));
  };

  test("a canton's log is for it and those above it, and not for its leaders", async () => {
    expect(await readers({ unit: latacunga }, 'staff')).toEqual([nation, cotopaxi, latacunga]);
    expect(await readers({ unit: latacunga }, 'leader')).toEqual([]);
  });

  test('an alert is for its territory and those above it, and not for a sibling', async () => {
    expect(await readers({ unit: nation, to: [salcedo] }, 'staff')).toEqual([nation, cotopaxi, salcedo]);
    expect(await readers({ unit: nation, to: [cotopaxi] }, 'staff')).toEqual([
      nation,
      cotopaxi,
      latacunga,
      salcedo,
    ]);
  });

  test('a leader reads a confidential record only when it names their device', async () => {
    expect(await readers({ unit: latacunga, readers: ['my-own-key__'] }, 'leader')).toContain(latacunga);
    expect(await readers({ unit: latacunga, readers: ['another-key_'] }, 'leader')).toEqual([]);
  });
});
