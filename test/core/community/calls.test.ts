import { expect, test } from 'vitest';
import { openCalls, reportsOf } from '../../../src/core/community/calls';
import { latestBySector } from '../../../src/core/community/sectors';
import { DAY } from '../../../src/core/time/zoned';
import { NOW, UNITS, world } from '../world';

const { member, roster } = await world();
const [rosa, neighbour, staff] = [
  await member('leader', UNITS.latacunga),
  await member('leader', UNITS.latacunga),
  await member('staff', UNITS.latacunga),
];
const report = (who, body, { mode = 'real', ...stamp } = {}) =>
  who.write({ kind: 'sectorReport', mode, body: { sector: 'San Felipe', ...body } }, stamp);
const open = (records, now = NOW) => openCalls(reportsOf(records, roster()), now).map(({ report }) => report);

test('a call for help stays open for a year if nobody takes it on', async () => {
  const call = await report(rosa, { help: true });
  const answer = await staff.write({ kind: 'attended', body: { report: call.id } });
  expect(open([call], NOW + 365 * DAY)).toEqual([call]);
  expect(open([answer, call])).toEqual([]);
});

test('a neighbour can neither silence a call with an all-well, nor withdraw it; its author can', async () => {
  const call = await report(rosa, { help: true });
  const withdrawal = { replaces: [call.id], withdrawn: true };
  expect(
    open([call, await report(neighbour, { state: 'safe' }), await report(neighbour, withdrawal)]),
  ).toEqual([call]);
  expect(reportsOf([call, await report(rosa, withdrawal)], roster())).toMatchObject([
    { report: call, withdrawn: true },
  ]);
});

test('a later report ends the call though the clock went back to 1970, but only for its own sector', async () => {
  const call = await report(rosa, { help: true });
  expect(open([await report(rosa, { sector: 'SAN FELIPE', state: 'safe' }, { time: 5 }), call])).toEqual([]);
  expect(open([await report(rosa, { sector: 'La Calera', state: 'safe' }), call])).toEqual([call]);
});

test('a drill neither answers nor follows a real call, ranks below it, and lapses in a day', async () => {
  const call = await report(rosa, { help: true });
  const drill = await report(rosa, { help: true }, { mode: 'drill', time: NOW - 60 });
  const answer = await staff.write({ kind: 'attended', mode: 'drill', body: { report: call.id } });
  expect(open([drill, answer, call])).toEqual([call, drill]);
  expect(open([drill, call], NOW + DAY)).toEqual([call]);
});

test('help goes before a personal alert, and that before signs; a plain report is no call', async () => {
  const signs = (body) =>
    neighbour.write({ kind: 'signs', body: { sector: 'Playa', signs: ['see'], ...body } });
  const records = [await signs({}), await signs({ leaving: true }), await report(rosa, { help: true })];
  expect(open([...records, await report(staff, { heard: false })])).toEqual(records.toReversed());
});

test("a sector's last word is found by its name before there was a plan, and namesakes stay apart", async () => {
  const [north, south] = ['north___________', 'south___________'];
  const records = [
    await report(rosa, { sector: 'cañaveral', state: 'evacuating' }),
    await report(rosa, { sector: 'Cañaveral', sectorId: north, state: 'safe' }),
    await report(rosa, { sector: 'Cañaveral', sectorId: south, heard: false }),
  ];
  expect(latestBySector(records.toReversed())).toEqual(records.slice(1));
});
