import { describe, expect, it } from 'vitest';
import { fill } from '../../../../src/core/protocols/scripts';
import { ca, co, mx, protocol, stepsFor } from './shipped';

it('leaves no municipal unit without a step, and no public level without advice', () => {
  for (const pack of [co, mx, ca]) {
    for (const { id, publicAdvice } of pack.procedures) {
      expect(stepsFor(id, pack.institutions[0].id), id).not.toEqual([]);
      expect(publicAdvice.length > 0, id).toBe(protocol(id).level.public);
    }
  }
});

describe('Colombia', () => {
  it('keeps the cancellation from leaders, and ends nothing until the local order to return', () => {
    expect(co.levels.filter((level) => !level.public).map(({ id }) => id)).toEqual(['cancellation']);
    expect(co.levels.filter(({ ends }) => ends).map(({ id }) => id)).toEqual(['return']);
    expect(protocol(co.aftermath.return).level).toMatchObject({ public: true, severity: 0 });
  });

  it('closes beaches under Advertencia and evacuates no one', () => {
    expect(stepsFor('co/tsunami/advisory', 'cmgrd')).toContain('close-beaches');
    expect(stepsFor('co/tsunami/advisory', 'cmgrd')).not.toContain('evacuate');
    expect(stepsFor('co/tsunami/alert', 'cmgrd')[0]).toBe('evacuate');
  });

  it('lets a town that is cut off order an evacuation knowing only its own coast', () => {
    const { procedure, level } = protocol(co.localEvacuation);
    expect(level).toMatchObject({ public: true, severity: 5 });
    expect(fill(procedure.scripts[0].wordings[0].text, { places: 'Tumaco' }).text).toBe(
      'URGENTE! Se ordena evacuar por tsunami las costas de Tumaco. Diríjase a sitios altos o puntos de encuentro por tsunami',
    );
  });

  it('puts no former focal point, example place or telephone number in a message', () => {
    const texts = co.procedures.flatMap(({ scripts }) =>
      scripts.flatMap(({ wordings }) => wordings.map(({ text }) => text)),
    );
    expect(texts.filter((text) => /OSSO|Cali\b|Suramérica|xx|\d{3}/i.test(text))).toEqual([]);
  });

  it('has the three signs of the personal alert', () => {
    expect(co.personalAlert.signs.map(({ id }) => id)).toEqual(['feel', 'see', 'hear']);
  });
});

describe('Mexico', () => {
  it('ends an alert on dissipation only: green and blue are live', () => {
    expect(mx.levels.filter(({ ends, severity }) => ends || severity === 0).map(({ id }) => id)).toEqual([
      'dissipation',
    ]);
  });

  it('keeps the council and the shelters open after an impact', () => {
    const steps = (stage) => stepsFor(`mx/cyclone/departure-${stage}`, 'municipal');
    expect(steps('yellow-impact')).toEqual([
      'notify-yellow',
      'warn-departure',
      'post-impact-hazards',
      'continue-council',
      'continue-centres',
    ]);
    expect(steps('yellow-no-impact')).toEqual([
      'notify-yellow',
      'warn-departure',
      'close-council',
      'close-municipal-centre',
    ]);
    expect(steps('green-impact')).not.toContain('close-shelters');
    expect(steps('green-no-impact')).toContain('close-shelters');
  });
});

describe('Central America', () => {
  it.each([
    ['distant', [15, 15, 30, 30, 30, 30, 60, null, null]],
    ['local', [10, 10, 10, 10, 20, 20, 20, 60, null, null]],
  ])('has the %s timeline row for row, and never makes a cancellation overdue', (origin, deadlines) => {
    const [advisory, alert] = ['advisory', 'alert'].map(
      (level) => protocol(`ca/${origin}-tsunami/${level}`).procedure.timeline,
    );
    expect(alert.map(({ dueMinutes }) => dueMinutes)).toEqual(deadlines);
    expect(advisory).toEqual(alert);
  });

  it('invents no colour or threshold for its six countries', () => {
    expect(ca.members.map(({ country }) => country)).toEqual(['GT', 'SV', 'HN', 'NI', 'CR', 'PA']);
    expect(ca.levels.map(({ colour }) => colour)).toEqual(['none', 'none', 'none']);
    expect(ca.quakeThresholds).toBeUndefined();
  });
});
