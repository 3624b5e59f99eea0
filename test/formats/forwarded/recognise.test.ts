import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scriptsOf } from '../../../src/core/protocols/lookup';
import type { Pack } from '../../../src/core/protocols/pack';
import { blanksOf, fill, outgoing } from '../../../src/core/protocols/scripts';
import { fold } from '../../../src/core/text/search';
import { recogniseForwarded } from '../../../src/formats/forwarded/recognise';
import { packs, protocol } from '../../packs';

const recognise = (text: string) => recogniseForwarded(text, packs);
const RED =
  'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR ERUPCION DEL VOLCAN COTOPAXI. PERMANEZCA EN ZONAS SEGURAS E INFORMESE POR FUENTES OFICIALES.';
const cotopaxi = {
  procedure: 'ec/volcano/red',
  script: 'message-1',
  blanks: { volcano: 'Cotopaxi' },
  mode: 'real',
  warnings: [],
};

describe('a protocol’s message, forwarded in a chat', () => {
  it.each([
    ['as it was sent', RED],
    [
      'retyped in lower case, with accents and no full stops',
      'gobierno nacional decreta alerta roja por erupción del volcán cotopaxi permanezca en zonas seguras e infórmese por fuentes oficiales',
    ],
    [
      'with bold, emoji and chatter',
      `Compañeros, urgente!! 🚨🚨 ${RED.replace('ALERTA ROJA', '*ALERTA* 🔴 _ROJA_ ℹ️ 1️⃣').replace('COTOPAXI', '🌋 *COTOPAXI* 🇪🇨')} 🙏🏽 confirmen`,
    ],
    [
      'copied with its headers, in two bubbles',
      `[3:12 a.\u202fm., 20/12/2026] Sala Zonal 3: ${RED.replace('. ', '.\n\u200e[3:13 a.\u202fm., 20/12/2026] +593 99 000 0000: ')}`,
    ],
    [
      'exported with its headers',
      `20/12/26, 03:12 - Ana: ${RED.replace('SEGURAS ', 'SEGURAS\r\n20/12/26, 03:12 - Ana: ')}`,
    ],
    ['in the “bold” letters of social media', RED.replace('ROJA', '𝐑𝐎𝐉𝐀')],
    ['three times over', [RED, RED, RED].join('\n')],
  ])('is recognised %s', (_, text) => {
    expect(recognise(text)).toEqual([cotopaxi]);
  });

  it('is recognised from its first sentence alone, and said to be incomplete', () => {
    expect(
      recognise('Gobierno Nacional decreta alerta roja por erupción del volcán Cotopaxi 🙏 cuídense'),
    ).toEqual([{ ...cotopaxi, warnings: ['incomplete'] }]);
  });

  it('offers both stages when a Mexican red alert stops before it says which', () => {
    expect(
      recognise('Protección Civil informa: Alerta Roja por el ciclón Otis. Peligro máximo.'),
    ).toMatchObject(
      ['approach', 'departure'].map((phase) => ({
        procedure: `mx/cyclone/${phase}-red`,
        blanks: { cyclone: 'Otis' },
        warnings: ['incomplete', 'ambiguous'],
      })),
    );
  });

  it('does not swallow the next message when it is cut short', () => {
    const cut = 'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR ERUPCION DEL VOLCAN SANGAY.';
    expect(recognise(`${cut} ${RED}`).map(({ blanks }) => blanks.volcano)).toEqual(['Sangay', 'Cotopaxi']);
  });

  it('keeps an alert and its later cancellation in order', () => {
    const text = `${RED}\nGobierno Nacional cancela estado de alerta por actividad del volcán Cotopaxi. Gracias a todos`;
    expect(recognise(text)).toMatchObject([
      cotopaxi,
      { procedure: 'ec/volcano/green', blanks: { volcano: 'Cotopaxi' } },
    ]);
  });

  it('reads a monitoring report whose situation is in the operator’s own words', () => {
    const report =
      '🔴 *ALERTA*\n*EVENTO:* Socavamiento\n*LOCALIZACIÓN:* Napo/El Chaco\n*SITUACIÓN:* Cedió la vía. Hay paso cerrado.';
    expect(recognise(report)).toMatchObject([
      {
        procedure: 'ec/landslide/red',
        script: 'report',
        blanks: { movement: 'socavamiento', location: 'Napo/El Chaco' },
        warnings: ['incomplete'],
      },
    ]);
  });

  it.each(['XXXXXXXX', '[Volcán: ____]'])('takes no volcano to be called %s', (unfilled) => {
    expect(recognise(RED.replace('COTOPAXI', unfilled))).toEqual([{ ...cotopaxi, blanks: {} }]);
  });

  it.each([
    ['drill', outgoing(RED, 'drill')],
    ['drill', `${RED}\n\n(es un *simulacro*)`],
    ['drill', `[20/12/26, 03:12] Simulacros Cotopaxi: ${RED}`],
    ['drill', `${RED} No salga. Simulacro`],
    ['test', `Prueba!! ${RED}`],
  ])('is a %s when the text says so anywhere (field fault 20)', (mode, text) => {
    expect(recognise(text)).toEqual([{ ...cotopaxi, mode }]);
  });

  it('leaves “no es un simulacro” to a person', () => {
    expect(recognise(`ESTO NO ES UN SIMULACRO. ${RED}`)).toEqual([
      { ...cotopaxi, mode: 'drill', warnings: ['denies-rehearsal'] },
    ]);
  });

  it.each([
    '',
    '¿Es verdad que hay alerta roja por el volcán Cotopaxi?',
    'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR',
    'GOBIERNO NACIONAL DECRETA ALERTA AMARILLA POR SEQUÍA EN LOJA. MANTENGASE INFORMADO POR FUENTES OFICIALES.',
    RED.replace('DECRETA', 'NO DECRETA'),
    'El Gobierno Nacional informa que el volcán Sangay, se encuentra en proceso eruptivo. Se ha decretado ALERTA AMARILLA.',
  ])('is not seen in "%s"', (text) => {
    expect(recognise(text)).toEqual([]);
  });
});

/** All that a procedure says in writing, which leaves out what the sirens say. */
const messagesOf = (pack: Pack) =>
  pack.procedures.flatMap(({ id, scripts, timeline }) =>
    [...new Set([...scripts, ...timeline.flatMap((step) => scriptsOf(protocol(id), step))])]
      .filter(({ use }) => use !== 'tone')
      .flatMap(({ wordings }) => wordings.map((wording) => ({ id, wording }))),
  );

describe.each(packs)('every message of pack $id', (pack) => {
  const typed = ['text', 'number', 'choice', 'declared'];
  const values = Object.fromEntries(
    Object.entries(pack.blanks).map(([id, { kind, options }], place) => [
      id,
      options?.at(-1) ??
        (kind === 'number'
          ? `${place}.5`
          : /Date$/.test(id)
            ? '20/12/2026'
            : /Time$/.test(id)
              ? `03:${place}`
              : `Sta. Inés ${place}`),
    ]),
  );
  const disguises = {
    'as written': (text: string) => text,
    'in a chat': (text: string) =>
      `[20/12/26, 03:12] Ana: ⚠️ Reenvío:\n*${fold(text).replaceAll('\n', ' 📢\r\n')}*\nGracias`,
  };

  it.each(Object.entries(disguises))('comes back with its procedure and its blanks, %s', (_, disguise) => {
    expect(messagesOf(pack).length).toBeGreaterThan(0);
    for (const { id, wording } of messagesOf(pack)) {
      const found = recognise(disguise(fill(wording.text, values).text));
      const own = found.find(({ procedure }) => procedure === id);
      const folded = (entries: [string, string][]) =>
        Object.fromEntries(entries.map(([blank, value]) => [blank, fold(value)]));
      // A dateline before the first fixed word cannot be told from the chat around it.
      const expected = blanksOf(wording.text.replace(/^(\{\w+\}[,\s]*)+/, '')).filter((blank) =>
        typed.includes(pack.blanks[blank].kind),
      );

      expect(own, wording.text).toMatchObject({
        mode: 'real',
        warnings: found.length > 1 ? ['ambiguous'] : [],
      });
      expect(folded(Object.entries(own!.blanks)), wording.text).toEqual(
        folded(expected.map((blank) => [blank, values[blank]])),
      );
      if (pack.id === 'ec') expect(found).toHaveLength(1);
    }
  });
});

describe('hostile text', () => {
  const texts = packs.flatMap(messagesOf).map(({ wording }) => wording.text);
  const scrap = fc
    .tuple(fc.constantFrom(...texts), fc.nat(200), fc.nat(400))
    .map(([text, from, length]) => text.slice(from < 100 ? 0 : from, from + length));
  const jumble = fc
    .array(fc.oneof(scrap, fc.string({ unit: 'binary' })), { maxLength: 12 })
    .map((pieces) => pieces.join(' '));

  it('never crashes it, names an unknown procedure or makes a drill real', () => {
    const procedures = packs.flatMap((pack) => pack.procedures.map(({ id }) => id));
    let seen = 0;
    fc.assert(
      fc.property(jumble, (text) => {
        for (const { procedure, mode } of recognise(outgoing(text, 'drill'))) {
          seen++;
          expect(procedures).toContain(procedure);
          expect(mode).toBe('drill');
        }
      }),
      { seed: 417, numRuns: 150 },
    );
    expect(seen).toBeGreaterThan(50);
  });

  it.each([
    'ALERTA EVENTO TSUNAMI ',
    'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR ',
    '[1',
    '1/1 - ',
    '\u0301\u0323',
    '. ',
    '\n',
  ])('does not hide an alert behind 200,000 characters of %j', (noise) => {
    expect(recognise(`${noise.repeat(200_000 / noise.length)}\n${RED}`)).toEqual([cotopaxi]);
  });
});
