import { describe, expect, it } from 'vitest';
import {
  automaticBlanks,
  blanksOf,
  fill,
  inMode,
  measure,
  outgoing,
  scriptsFor,
} from '../../../src/core/protocols/scripts';
import { ecuador, protocol } from '../../packs';

const at = (iso: string) => Date.parse(iso) / 1000;
const text = (procedure: string, script: string) =>
  protocol(procedure).procedure.scripts.find(({ id }) => id === script)!.wordings[0].text;

describe('filling a script', () => {
  it('writes a value in capitals where the script is in capitals', () => {
    expect(
      fill(text('ec/landslide/green', 'message-1'), { movement: 'hundimiento', place: 'Alausí' }),
    ).toMatchObject({
      text: 'GOBIERNO NACIONAL CANCELA ALERTA POR HUNDIMIENTO EN ALAUSÍ.',
      missing: [],
    });
  });

  it('opens a sentence with a capital and closes it with one full stop', () => {
    expect(fill('¡Alerta! {what} en {place}.', { what: 'hundimiento', place: 'la vía. ' }).text).toBe(
      '¡Alerta! Hundimiento en la vía.',
    );
  });

  it('leaves an empty blank in plain sight, and names it', () => {
    expect(fill('Volcán {volcano}, {volcano}', { volcano: '  ' }, ecuador.blanks)).toEqual({
      text: 'Volcán [Volcán: ____], [Volcán: ____]',
      parts: [
        { text: 'Volcán ' },
        { text: '[Volcán: ____]', blank: 'volcano', missing: true },
        { text: ', ' },
        { text: '[Volcán: ____]', blank: 'volcano', missing: true },
      ],
      missing: ['volcano'],
    });
    expect(fill('En {constructor}', {}).text).toBe('En [____]');
  });

  it('keeps a value that looks like a blank or a pattern as it was typed', () => {
    expect(fill('En {a} y {b}', { a: '{b} $& $1', b: 'Baños' }).text).toBe('En {b} $& $1 y Baños');
  });

  it('lists the blanks of every variant once', () => {
    expect(blanksOf(protocol('ec/flood/white').procedure.scripts[0])).toEqual(['place']);
    expect(blanksOf(text('ec/volcano/orange', 'message-2'))).toEqual(['greeting', 'volcano', 'activity']);
  });
});

describe('blanks that fill themselves', () => {
  it.each([
    ['04:59', 'Buenas noches'],
    ['05:00', 'Buenos días'],
    ['11:59', 'Buenos días'],
    ['12:00', 'Buenas tardes'],
    ['18:59', 'Buenas tardes'],
    ['19:00', 'Buenas noches'],
  ])('greet at %s with "%s"', (time, greeting) => {
    const now = at(`2026-03-01T${time}:00-05:00`);
    expect(automaticBlanks(ecuador, { now, zone: 'America/Guayaquil' }).greeting).toBe(greeting);
  });

  it('use the day of Galápagos when the mainland is already in the next', () => {
    const [now, declared] = [at('2026-03-02T00:30:00-05:00'), at('2026-03-02T00:25:00-05:00')];
    expect(automaticBlanks(ecuador, { now, declared, zone: 'Pacific/Galapagos', unit: 'Isabela' })).toEqual({
      greeting: 'Buenas noches',
      today: '01/03/2026',
      now: '01/03/2026 23:30',
      eventTime: '01/03/2026 23:25',
      issuer: 'Isabela',
    });
  });

  it('invent no time for an alert that nobody declared', () => {
    expect(automaticBlanks(ecuador, { now: 0, zone: 'UTC' })).not.toHaveProperty('eventTime');
  });
});

describe('measuring a message', () => {
  it('shows that the red alert for Cotopaxi fits an SMS and not Cell Broadcast', () => {
    const message = fill(text('ec/volcano/red', 'message-1'), { volcano: 'Cotopaxi' }).text;
    const by = (id: string) =>
      measure(
        message,
        ecuador.mechanisms.find((each) => each.id === id),
      );
    expect(by('sms')).toEqual({ count: 134, limit: 140, over: 0 });
    expect(by('cell-broadcast')).toEqual({ count: 134, limit: 90, over: 44 });
    expect(by('sirens')).toEqual({ count: 134, limit: undefined, over: 0 });
  });

  it('counts a separately typed accent, or a flag, as one character', () => {
    expect(measure('ERUPCIO\u0301N 🇪🇨').count).toBe(10);
  });
});

describe('a drill or a test', () => {
  const sirens = (id: string) => [protocol(id), protocol(id).procedure.timeline[4]] as const;

  it('marks what leaves the app exactly once, and leaves a real text alone', () => {
    expect(outgoing(outgoing('Evacue', 'drill'), 'drill')).toBe('SIMULACRO: Evacue');
    expect(outgoing('Evacue', 'test')).toBe('PRUEBA: Evacue');
    expect(outgoing('Evacue', 'real')).toBe('Evacue');
  });

  it.each([
    ['ec/volcano/red', 'real', 'tone'],
    ['ec/volcano/red', 'drill', 'volcano-drill'],
    ['ec/volcano/red', 'test', 'volcano-test'],
    ['ec/tsunami/orange', 'drill', 'tsunami-drill'],
    ['ec/flood/red', 'test', 'flood-test'],
  ] as const)('sounds %s in %s mode with %s', (id, mode, tone) => {
    expect(scriptsFor(...sirens(id), mode).map((script) => script.id)).toEqual([tone]);
  });

  it('gives a forest fire neither the volcano’s drill tone nor its own real Kichwa (field fault 20)', () => {
    const [tone] = scriptsFor(...sirens('ec/wildfire/red'), 'drill');
    expect(tone.noOwnTone).toBe(true);
    expect(tone.wordings).toEqual([
      {
        language: 'es',
        text: 'SIMULACRO: ¡Atención! ¡Atención! Se comunica a la población que tenemos alerta por incendio forestal en el área.',
      },
    ]);
  });

  it('never orders an evacuation in place of a cancellation', () => {
    const cancellation = protocol('ec/tsunami/green');
    const tone = cancellation.procedure.scripts.find(({ use }) => use === 'tone')!;
    expect(inMode(cancellation, tone, 'drill').wordings[0].text).toBe(
      'SIMULACRO: ¡Atención! ¡Atención! Se cancela la alerta.',
    );
  });
});
