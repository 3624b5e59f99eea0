import { expect, test } from 'vitest';
import { checkDraft, resultDrafts } from '../../../src/core/plan/drafts';
import { NOW } from '../world';
import { idOf, MEGAPHONE, siren, town } from './town';

const SIRENS = { mechanism: 'sirens' };
const report = (heard) => ({ sector: 'Ribera', sectorId: idOf('Ribera'), heard });

test('before any result nobody counts as warned, and the check is due from the declaration', async () => {
  const { coverage, sector } = await (await town()).declare();
  expect(coverage().all).toEqual({ sectors: 3, people: 4600, uncounted: 1 });
  expect(coverage().heard).toEqual({ sectors: 0, people: 0, uncounted: 0 });
  expect(sector('Ribera')).toMatchObject({ state: 'pending', offer: [], checkDue: NOW + 15 * 60 });
});

test('a failed siren leaves its sector uncovered, with its backup on offer, until its leader reports', async () => {
  const { result, log, sector, coverage } = await (await town()).declare();
  await result(siren('bridge'), 'failed');
  expect(coverage().sectors[0]).toMatchObject({
    sector: { id: idOf('Ribera') },
    state: 'uncovered',
    offer: [MEGAPHONE],
  });
  await log('sectorReport', report(true), 'leader');
  expect(sector('Ribera')).toMatchObject({ state: 'confirmed', offer: [], checkDue: undefined });
  expect(coverage().confirmed.people).toBe(1200);
  expect(coverage().failures.map(({ body }) => body.asset)).toEqual([idOf('bridge')]);
});

test('ticking off the whole step afterwards does not hide the siren that failed', async () => {
  const { result, sector, coverage } = await (await town()).declare();
  await result(siren('bridge'), 'failed');
  await result(SIRENS, 'working');
  expect([sector('Ribera').state, sector('Centro').state]).toEqual(['uncovered', 'sounded']);
  expect(coverage().heard).toEqual({ sectors: 1, people: 3400, uncounted: 0 });
});

test('a sector with one of its two sirens working is not counted as warned', async () => {
  const { result, sector } = await (await town()).declare();
  await result(siren('market'), 'working');
  await result(siren('church'), 'failed');
  expect(sector('Centro')).toMatchObject({ state: 'partial', heard: false });
});

test.each([
  ['working', 'sounded'],
  ['failed', 'uncovered'],
])('a backup that is %s leaves the sector %s, and is not offered again', async (outcome, state) => {
  const { result, sector } = await (await town()).declare();
  await result(siren('bridge'), 'failed');
  await result(MEGAPHONE, outcome);
  expect(sector('Ribera')).toMatchObject({ state, offer: [] });
});

test('a sector whose only mechanism was passed over is uncovered, not waiting', async () => {
  const { result, sector } = await (await town()).declare();
  await result({ mechanism: 'community-alarms' }, 'skipped');
  expect(sector('Loma').state).toBe('uncovered');
});

test('a leader who heard nothing outweighs a siren logged as working', async () => {
  const { result, log, sector } = await (await town()).declare();
  await result(SIRENS, 'working');
  await log('sectorReport', report(false), 'leader');
  await log('sectorReport', { ...report(undefined), state: 'evacuating' }, 'leader');
  expect(sector('Ribera')).toMatchObject({ state: 'uncovered', offer: [MEGAPHONE] });
});

test("a leader's later report stands though their clock went back to 1970", async () => {
  const { log, sector } = await (await town()).declare();
  await log('sectorReport', report(false), 'leader');
  await log('sectorReport', report(true), 'leader', { time: 5, offset: false });
  expect(sector('Ribera').state).toBe('confirmed');
});

test('a check by staff overrules only the reports that it had seen', async () => {
  const { write, declare } = await town();
  const { log, sector, activation } = await declare();
  const unaware = checkDraft(activation(), sector('Ribera').sector, true);
  await log('sectorReport', report(false), 'leader');
  await write(unaware);
  expect(sector('Ribera').state).toBe('uncovered');
  await write(checkDraft(activation(), sector('Ribera').sector, true));
  expect(sector('Ribera').state).toBe('confirmed');
});

test("a report from a phone without the plan counts by the sector's name, however it is typed", async () => {
  const { log, sector } = await (await town()).declare();
  await log('sectorReport', { sector: 'RIBÉRA', heard: true }, 'leader');
  expect([sector('Ribera').state, sector('Centro').state]).toEqual(['confirmed', 'pending']);
});

test('a raised level must be heard anew, and the earlier one keeps its own coverage', async () => {
  const { result, raise, coverage, activation } = await (await town()).declare();
  await result(SIRENS, 'working');
  await raise();
  expect(coverage().heard.people).toBe(0);
  expect(coverage(activation().phases[0]).heard.people).toBe(4600);
});

test("a drill's sirens cover nobody in a real alert (field fault 20)", async () => {
  const { declare } = await town();
  const [real, drill] = [await declare(), await declare('drill')];
  await drill.result(SIRENS, 'working');
  expect([real.coverage().heard.people, drill.coverage().heard.people]).toEqual([0, 4600]);
});

test('a step gets its own result with its last siren, and follows a correction', async () => {
  const { write, plan, declare } = await town();
  const { activation, coverage } = await declare();
  const mark = async (names, outcome) => {
    const drafts = resultDrafts(plan(), { activation: activation(), step: '5' }, names.map(siren), outcome);
    await write(drafts);
    return drafts.filter(({ body }) => !body.asset).map(({ body }) => [body.outcome, body.replaces?.length]);
  };
  expect(await mark(['bridge'], 'failed')).toEqual([]);
  expect(await mark(['market', 'church'], 'working')).toEqual([['partial', undefined]]);
  expect(coverage().failures).toHaveLength(1);
  expect(await mark(['bridge'], 'working')).toEqual([['working', 1]]);
  expect(coverage().failures).toEqual([]);
});
