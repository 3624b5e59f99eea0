import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { situationOf } from '../../../src/core/alerts/situation';
import { threadsOf } from '../../../src/core/alerts/thread';
import { KINDS } from '../../../src/core/records/catalogue';
import { nameOf } from '../../../src/core/records/ids';
import { corpus, corpusAbsent } from '../../corpus';
import { stored, take, WRITTEN } from './records';
import { cap, info, pack, pair } from './samples';

const bodyOf = async (...args: Parameters<typeof take>) => (await take(...args))!.draft.body;
const alertsOf = (files: (string | Uint8Array)[]) =>
  Promise.all(files.map(async (file, i) => stored((await take(file))!.draft, `record-${i}`)));
const cite = (identifier: string) => `sala@example.org,${identifier},2001-01-01T00:00:00-00:00`;

describe('a CAP message as an alert', () => {
  it('follows what it cites though the cited time is wrong, and never itself', async () => {
    const body = await bodyOf(
      cap({ identifier: 'A-2', msgType: 'Update', references: `${cite('A-1')} ${cite('A-2')}` }),
    );
    expect(body.after).toEqual([await nameOf('sala@example.org', 'A-1')]);
  });

  it.each([
    ['Actual', false, 'real'],
    ['Test', false, 'test'],
    ['Test', true, 'real'],
    ['Exercise', true, 'drill'],
    ['Draft', true, 'test'],
    ['System', false, 'test'],
  ])('with status %s, and testIsLive %s, is %s', async (status, testIsLive, mode) => {
    expect((await take(cap({ status }), { testIsLive }))?.draft.mode).toBe(mode);
  });

  it('is a test when a monthly test says Actual', async () => {
    expect((await take(cap({}, info({ eventCode: pair('SAME', 'RMT') }))))?.draft.mode).toBe('test');
  });

  it('is nothing when it only acknowledges', async () => {
    expect(await take(cap({ msgType: 'Ack' }))).toBeUndefined();
  });

  it.each([
    ['a Cancel', cap({ msgType: 'Cancel' }), true],
    ['a last update with no info', cap({ msgType: 'Update', references: cite('A-0') }, ''), true],
    ['an all-clear', cap({}, info({ responseType: 'AllClear' })), true],
    [
      'a cancellation sent as an update',
      cap({ msgType: 'Update' }, info({ event: 'Tsunami Cancellation' })),
      true,
    ],
    ['cancelled classes', cap({}, info({ event: 'Tsunami: cancelación de clases' })), undefined],
  ])('ends, or not, on %s', async (_, xml, ends) => {
    expect((await bodyOf(xml)).ends).toBe(ends);
  });

  it('does not end a Colombian evacuation by a cancellation', async () => {
    const taken = await take(cap({ msgType: 'Cancel' }, info({ event: 'Tsunami' })), { packs: [pack('co')] });
    expect([taken?.draft.body.ends, taken?.suggestion?.id]).toEqual([undefined, 'co/tsunami/cancellation']);
  });

  it('is not silenced by an expiry before its sending', async () => {
    const body = await bodyOf(cap({}, info({ expires: '2026-02-19T03:00:00-05:00' })));
    expect(body).toMatchObject({ expires: undefined, doubts: ['expiry'] });
  });

  it.each([
    ['Moderate', pair('nivel', 'Alerta Roja'), 'red', 5],
    ['Unknown', pair('semáforo', 'orange'), 'orange', 4],
    ['Minor', pair('ColorRisk', '#FFFE00'), 'yellow', 3],
    ['Unknown', undefined, undefined, 3],
  ])("weighs severity %s with the agency's colour", async (severity, parameter, colour, expected) => {
    expect(await bodyOf(cap({}, info({ severity, parameter })))).toMatchObject({
      colour,
      severity: expected,
    });
  });

  it('fits a record whatever its length, and with no time of its own', async () => {
    const long = '🌋'.repeat(9000);
    const body = await bodyOf(
      cap({ sent: 'ayer', identifier: long }, info({ headline: long, description: long })),
    );
    expect(KINDS.alert.body.safeParse(body).error).toBeUndefined();
    expect([body.declared, body.headline?.slice(-3)]).toEqual([WRITTEN, '🌋…']);
  });

  it("cannot, from a feed, cancel a room's alert by naming it", async () => {
    const body = await bodyOf(cap({ msgType: 'Cancel', references: cite('chaski-AAAAAAAAAAAAAAAA') }));
    expect(body.after).not.toContain('AAAAAAAAAAAAAAAA');
  });

  it('makes one phase of ten like updates in a minute, and another of a real change (field fault 13)', async () => {
    const update = (i: number, severity = 'Severe') =>
      cap(
        {
          identifier: `A-${i}`,
          sent: `2026-03-01T03:00:${10 + i}-05:00`,
          msgType: 'Update',
          references: cite(`A-${i - 1}`),
        },
        info({ severity, headline: `Aviso ${i}` }),
      );
    const alerts = await alertsOf([
      ...Array.from({ length: 10 }, (_, i) => update(i + 1)),
      update(11, 'Extreme'),
    ]);
    const phases = (count: number) =>
      threadsOf(alerts.slice(0, count)).map((thread) => situationOf(thread)?.phases.length);
    expect([phases(10), phases(11)]).toEqual([[1], [2]]);
  });
});

describe('suggesting a procedure', () => {
  it.each([
    ['ec', { headline: 'ALERTA NARANJA en el Cotopaxi' }, 'ec/volcano/orange'],
    ['ec', { event: 'incendio (forestal)', parameter: pair('nivel', 'Alerta Roja') }, 'ec/wildfire/red'],
    ['co', { event: 'Tsunami', parameter: pair('nivel', 'Advertencia') }, 'co/tsunami/advisory'],
    ['ec', { severity: 'Extreme' }, undefined],
    ['ec', { headline: 'Pasa de alerta amarilla a naranja' }, undefined],
    ['ec', { headline: 'Alerta verde' }, undefined],
    ['ec', { event: 'Inundaciones y deslizamientos', headline: 'Alerta roja' }, undefined],
    ['ec', { event: 'Lluvias', headline: 'Alerta roja' }, undefined],
    ['mx', { event: 'Ciclón tropical', parameter: pair('semáforo', 'red') }, undefined],
  ])('under %s, %j suggests %s and declares nothing', async (id, fields, procedure) => {
    const taken = await take(cap({}, info(fields)), { packs: [pack(id)] });
    expect([taken?.suggestion?.id, taken?.draft.body.procedure]).toEqual([procedure, undefined]);
  });
});

describe.skipIf(corpusAbsent)('real chains', () => {
  it.each([
    ['trudy', 11, { headline: 'BAJA REMANENTE DE "TRUDY"' }],
    ['panama', 4, { ends: true }],
  ])('%s gives one thread in any order', async (word, length, last) => {
    const names = readdirSync(join(corpus, 'cap')).filter((name) => name.includes(word));
    const alerts = await alertsOf(names.map((name) => readFileSync(join(corpus, 'cap', name))));
    fc.assert(
      fc.property(fc.shuffledSubarray(alerts, { minLength: length }), (order) => {
        const threads = threadsOf(order);
        expect(threads.map((thread) => thread.alerts.length)).toEqual([length]);
        expect(situationOf(threads[0])?.current.alert.body).toMatchObject(last);
      }),
      { seed: 4, numRuns: 50 },
    );
  });
});
