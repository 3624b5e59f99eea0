import '../phones';
import { readFileSync } from 'node:fs';
import { inLogOf } from '../../../src/core/activations/activation';
import { debriefOf } from '../../../src/core/drills/debrief';
import { scenarioFile } from '../../../src/core/drills/scenario';
import { accept, callIn, codeOf } from '../../../src/device/drills/code';
import { play } from '../../../src/device/drills/play';
import { readRun } from '../../../src/device/drills/read';
import { readHoldings, sourcesOf } from '../../../src/device/drills/results';
import { readActivations } from '../../../src/device/read';
import { START } from '../../server/support';
import { packs } from '../../packs';

/** Yellow at minute 0, unclear at 4, orange at 7, red at 16, a dead siren at 20, no answer at 24, cancelled at 32. */
export const { cotopaxi } = scenarioFile.parse(
  JSON.parse(readFileSync('public/protocols/ec/scenarios.json', 'utf8')),
).scenarios;
export const PLAN = { scenario: cotopaxi, start: START, pace: 1 };

export async function scan(phone, trainer, run, choice = {}) {
  await accept(phone, await callIn(await codeOf(trainer, run)), choice);
}

/** The phone is looked at, so many seconds into the run. */
export async function wake(phone, run, after: number, skew = 0) {
  phone.time = START + after + skew;
  await play(phone, run, 'es');
}

export async function drillOn(phone) {
  return (await readActivations(phone, 'all')).find(({ thread }) => thread.mode === 'drill');
}

export async function act(phone, kind, body = {}) {
  return (await phone.write({ kind, body, ...inLogOf(await drillOn(phone)) }))[0];
}

export async function debriefOn(phone, run) {
  const sources = await sourcesOf(phone, await readHoldings(phone, run));
  return debriefOf(await readRun(phone, run), sources, packs, phone.time);
}

export const verdicts = ({ marks }) =>
  marks.map(({ inject, expected, verdict, took }) =>
    [inject.id, expected.step ?? expected.action, verdict, took ?? []].flat().join(' '),
  );
