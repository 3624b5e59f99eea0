import { expect, test } from 'vitest';
import { resultDrafts } from '../../../src/core/plan/drafts';
import { idOf, siren, town } from './town';

const SIRENS = { mechanism: 'sirens' };
const BRIDGE = siren('bridge');

test('a fault outlives a later good test, until someone says that it is mended', async () => {
  const { declare, write, condition } = await town();
  const failure = await (await declare()).result(BRIDGE, 'failed');
  await (await declare('test')).result(SIRENS, 'working');
  expect(condition(BRIDGE)).toEqual({ last: 'working', faults: 1 });
  await write({ kind: 'repair', body: { faults: [failure.id] } });
  expect(condition(BRIDGE)).toEqual({ last: 'working', faults: 0 });
});

test('a repair does not close a fault that its author had not seen', async () => {
  const { write, upkeep } = await town();
  const battery = await write({ kind: 'fault', body: { ...BRIDGE, note: 'Batería' } });
  await write({ kind: 'fault', body: { ...BRIDGE, note: 'Cable' } }, 'colleague');
  await write({ kind: 'repair', body: { faults: [battery.id] } });
  expect(upkeep().openFaults.map(({ body }) => body.note)).toEqual(['Cable']);
});

test('nothing in a drill breaks or mends a real siren (field fault 20)', async () => {
  const { declare, write, condition } = await town();
  const failure = await (await declare('test')).result(BRIDGE, 'failed');
  const drill = await declare('drill');
  await drill.result(BRIDGE, 'working');
  await drill.result(siren('market'), 'failed');
  await write({ kind: 'repair', mode: 'drill', body: { faults: [failure.id] } });
  expect(condition(BRIDGE)).toEqual({ last: 'failed', faults: 1 });
  expect(condition(siren('market'))).toEqual({ last: undefined, faults: 0 });
});

test.each([
  ['a slip of the thumb leaves no fault', false, 0],
  ['a siren that works at the second try keeps its fault', true, 1],
])('%s', async (_, retry, faults) => {
  const { declare, write, plan, condition } = await town();
  const { activation, result } = await declare('test');
  await result(BRIDGE, 'failed');
  await write(resultDrafts(plan(), { activation: activation() }, [BRIDGE], 'working', { retry }));
  expect(condition(BRIDGE)).toEqual({ last: 'working', faults });
});

test('a failure of the sirens as a whole is a fault of its own until every one is named', async () => {
  const { declare, condition } = await town();
  const { result } = await declare();
  await result(SIRENS, 'failed');
  await result(BRIDGE, 'failed');
  expect(condition(SIRENS).faults).toBe(1);
  for (const name of ['market', 'church']) await result(siren(name), 'failed');
  expect(condition(SIRENS).faults).toBe(0);
});

test('a siren put up after the last test has not been tested', async () => {
  const { declare, add, condition } = await town();
  await (await declare('test')).result(SIRENS, 'working');
  await add('asset', 'school', SIRENS);
  expect([condition(BRIDGE).last, condition(siren('school')).last]).toEqual(['working', undefined]);
});

test('a siren that leaves the plan takes its faults with it', async () => {
  const { write, plan, upkeep } = await town();
  await write({ kind: 'fault', body: BRIDGE });
  const { current } = plan().assets.find(({ id }) => id === idOf('bridge'));
  await write({
    kind: 'asset',
    about: current.about,
    body: { ...current.body, replaces: [current.id], withdrawn: true },
  });
  expect(upkeep().openFaults).toEqual([]);
});
