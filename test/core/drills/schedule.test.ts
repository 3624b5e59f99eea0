import { describe, expect, test } from 'vitest';
import { flawIn, protocolAt } from '../../../src/core/drills/scenario';
import { deadlineOf, dueAt, elapsed, scheduleOf, stateAt } from '../../../src/core/drills/schedule';
import { packs } from '../../packs';
import { cotopaxi, shipped } from './shipped';

describe('the shipped scenarios', () => {
  test('are five, and between them use every kind of inject', () => {
    expect(shipped.map(({ id }) => id).sort()).toEqual([
      'cotopaxi',
      'distant-tsunami',
      'quintana-roo',
      'regional',
      'tumaco',
    ]);
    const types = shipped.flatMap(({ scenario }) => scenario.injects.map(({ type }) => type));
    expect(new Set(types)).toEqual(new Set(['alert', 'unclear', 'siren', 'contact', 'signal']));
  });

  test.each(shipped)(
    "$id asks a municipal unit only for its own steps, by the protocol's deadlines",
    ({ pack, scenario }) => {
      expect([scenario.pack, flawIn(scenario, packs)]).toEqual([pack.id, undefined]);
      expect(Object.keys(pack.blanks)).toEqual(expect.arrayContaining(Object.keys(scenario.blanks ?? {})));
      for (const inject of scenario.injects) {
        expect(inject.text.en).not.toBe(inject.text.es);
        for (const { step: id, minutes } of inject.expects.filter(({ step }) => step)) {
          const step = protocolAt(scenario.injects, inject, packs).procedure.timeline.find(
            (each) => each.id === id,
          );
          expect(step.senders).toContain(pack.institutions[0].id);
          expect(minutes).toBe(step.dueMinutes ?? minutes);
        }
      }
    },
  );

  test('an edit that could not be played is named with its place', () => {
    const edited = (place, change) => ({
      injects: cotopaxi.injects.map((each, i) => (i + 1 === place ? { ...each, ...change } : each)),
    });
    expect(flawIn({ injects: [] }, packs)).toEqual({ code: 'no-alert', place: 1 });
    expect(flawIn(edited(3, { procedure: 'ec/volcano/pink' }), packs)).toEqual({
      code: 'procedure',
      place: 3,
    });
    expect(flawIn(edited(4, { procedure: 'ec/volcano/orange' }), packs)).toEqual({
      code: 'same-level',
      place: 4,
    });
    expect(flawIn(edited(4, { procedure: 'ec/volcano/yellow' }), packs)).toEqual({ code: 'step', place: 4 });
    expect(flawIn(edited(5, { id: 'red' }), packs)).toEqual({ code: 'repeated', place: 5 });
  });
});

describe('a run of injects at minutes 0, 4, 7, 16, 20, 24 and 32', () => {
  const START = 6000;
  const run = (controls = [], pace = 1) =>
    scheduleOf(
      { scenario: cotopaxi, start: START, pace },
      controls.map(([minute, action, more]) => ({ at: START + minute * 60, action, ...more })),
    );
  const minutes = ({ timed }) => timed.map(({ at }) => (at - START) / 60);

  test('ends ten minutes after its last deadline', () => {
    expect(minutes(run())).toEqual([0, 4, 7, 16, 20, 24, 32]);
    expect([-1, 0, 45 * 60 - 1, 45 * 60].map((after) => stateAt(run(), START + after))).toEqual([
      'waiting',
      'running',
      'running',
      'over',
    ]);
  });

  test('compressed time shortens the waits from then on, and no deadline', () => {
    expect(minutes(run([], 2))).toEqual([0, 2, 3.5, 8, 10, 12, 16]);
    expect(minutes(run([[6, 'pace', { pace: 10 }]]))).toEqual([0, 4, 6.1, 7, 7.4, 7.8, 8.6]);
    expect(deadlineOf(run([], 10), START, 7)).toBe(START + 420);
  });

  test('a pause holds the injects and the deadlines', () => {
    const paused = run([[5, 'pause']]);
    expect([minutes(paused), paused.held.length, stateAt(paused, START + 3600)]).toEqual([
      [0, 4],
      5,
      'paused',
    ]);
    const resumed = run([
      [5, 'pause'],
      [15, 'resume'],
    ]);
    expect(minutes(resumed)).toEqual([0, 4, 17, 26, 30, 34, 42]);
    expect(deadlineOf(resumed, START + 240, 2)).toBe(START + 16 * 60);
    expect(elapsed(resumed, START + 240, START + 16 * 60)).toBe(120);
  });

  test('a pause that the trainer forgets lapses in a day', () => {
    expect(stateAt(run([[5, 'pause']]), START + 300 + 86_400)).toBe('over');
  });

  test('a skip brings the next inject at once, even before the start, and twice is once', () => {
    expect(
      minutes(
        run([
          [1, 'skip', { minute: 4 }],
          [1, 'skip', { minute: 4 }],
        ]),
      ),
    ).toEqual([0, 1, 4, 13, 17, 21, 29]);
    const early = run([[-30, 'skip', { minute: 0 }]]);
    expect([minutes(early).slice(0, 2), early.starts]).toEqual([[-30, -26], START - 1800]);
  });

  test('an added inject comes when it is given, and nothing comes after the end', () => {
    const inject = { ...cotopaxi.injects[4], id: 'added' };
    const ended = run([
      [5, 'inject', { inject }],
      [6, 'end'],
      [7, 'resume'],
    ]);
    expect(dueAt(ended, Infinity).map((each) => each.inject.id)).toEqual(['yellow', 'unclear', 'added']);
    expect(run([[-5, 'end']]).timed).toEqual([]);
  });

  test("a trainer's clock that goes back takes back nothing", () => {
    expect(
      minutes(
        run([
          [8, 'pause'],
          [-600, 'resume'],
        ]),
      ),
    ).toEqual([0, 4, 7, 16, 20, 24, 32]);
  });
});
