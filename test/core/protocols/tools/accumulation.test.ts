import { expect, it } from 'vitest';
import { carriedFrom } from '../../../../src/core/protocols/tools/accumulation';
import { mx, protocol } from './shipped';

const stages = mx.accumulation.map(protocol);

it('loses no action, and rewords none, when a fast cyclone skips stages', () => {
  stages.forEach(({ procedure }, place) => {
    // Each stage opens by notifying that stage, which is not carried into the next.
    const earlier = stages.slice(0, place).flatMap((milder) => milder.procedure.timeline.slice(1));
    for (const { id, action, senders } of earlier) {
      expect(procedure.timeline.find((step) => step.id === id)).toMatchObject({ action, senders });
    }
  });
});

it('tells each stage’s own actions, as many as the protocol lists, from the carried ones', () => {
  const own = stages.map((stage) => stage.procedure.timeline.filter((step) => !carriedFrom(stage, step)));
  expect(own.map((steps) => steps.length)).toEqual([3, 9, 10, 12, 5]);
});

it('names the stage that first asked for an action, and does not repeat its old message', () => {
  const red = protocol('mx/cyclone/approach-red');
  const step = red.procedure.timeline.find(({ id }) => id === 'warn-possible-impact');
  expect(carriedFrom(red, step).level).toBe('approach-green');
  expect(step).toMatchObject({ scripts: [], note: { es: 'Viene de la Alerta Verde.' } });
});

it('carries nothing into a departing cyclone, even a step that the approach also has', () => {
  const departure = protocol('mx/cyclone/departure-red');
  expect(departure.procedure.timeline.filter((step) => carriedFrom(departure, step))).toEqual([]);
});
