import { expect, test } from 'vitest';
import { confirmedBy } from '../../../src/core/room/curve';
import { isLate, isOverdue } from '../../../src/core/room/row';
import { alertDraft, NOW, UNITS } from '../world';
import { country, rowFor, states } from './country';

const { nation, cotopaxi, manabi, latacunga, salcedo } = UNITS;
const RED = 'ec/volcano/red';

test('the silent come first, in the order in which they were named, then those who asked, then the rest', async () => {
  const { issue, log, board } = await country();
  const red = await issue(RED, [latacunga, salcedo, manabi, cotopaxi]);
  await log('latacunga', 'delivered', red, 5);
  await log('latacunga', 'receipt', red, 40);
  await log('salcedo', 'clarification', red, 50);

  expect(states(board(red))).toEqual([
    'manabi silent',
    'cotopaxi silent',
    'salcedo asked',
    'latacunga confirmed',
  ]);
  expect(rowFor(board(red), 'latacunga')).toMatchObject({
    sent: NOW,
    reached: { at: NOW + 5, phones: 1 },
    confirmed: { at: NOW + 40, author: 'staff (ficticio)', logged: false },
    lastHeard: NOW + 40,
  });
  expect(board(red).curve).toEqual({ total: 4, points: [{ after: 40, confirmed: 1 }], deadline: 7 * 60 });
});

test('an alert to the whole country follows the list saved for its hazard, and does not wait for the room', async () => {
  const { issue, write, board } = await country();
  await write('room', { kind: 'priorityList', body: { name: 'Costa', hazard: 'tsunami', units: [manabi] } });
  await write('room', {
    kind: 'priorityList',
    body: { name: 'Lahar', hazard: 'volcano', units: [salcedo, cotopaxi] },
  });
  const found = board(await issue(RED, [nation]));
  expect(states(found)).toEqual([
    'salcedo silent',
    'cotopaxi silent',
    'latacunga silent',
    'manabi silent',
    'nation issuer',
  ]);
  expect(found.curve.total).toBe(4);
});

test('a province sees only its cantons, and one that was left out has no board', async () => {
  const { issue, board } = await country();
  const all = await issue(RED, [nation]);
  expect(states(board(all, { top: cotopaxi }))).toEqual([
    'cotopaxi silent',
    'latacunga silent',
    'salcedo silent',
  ]);
  expect(board(await issue(RED, [manabi]), { top: cotopaxi })).toBeUndefined();
});

test("a leader's phone, and a drill's receipt that names a real alert, confirm nothing", async () => {
  const { issue, log, write, board } = await country();
  const red = await issue(RED, [salcedo]);
  await log('leader', 'delivered', red, 5);
  await log('leader', 'seen', red, 9);
  await write('salcedo', { kind: 'receipt', about: red.id, mode: 'drill', body: {} });
  expect(board(red).rows).toMatchObject([
    { state: 'silent', reached: undefined, lastHeard: undefined, phones: 1 },
  ]);
});

test('a change of level needs a new receipt, an update does not, and the earlier level can still be read', async () => {
  const { issue, log, board } = await country();
  const orange = await issue('ec/volcano/orange', [latacunga]);
  await log('latacunga', 'receipt', orange, 30);
  await issue('ec/volcano/orange', [latacunga, salcedo], { follows: orange, after: 100 });
  expect(states(board(orange))).toEqual(['salcedo silent', 'latacunga confirmed']);
  expect(rowFor(board(orange), 'salcedo').sent).toBe(NOW + 100);

  await issue(RED, [latacunga, salcedo], { follows: orange, after: 600 });
  expect(states(board(orange))).toEqual(['latacunga silent', 'salcedo silent']);
  expect(board(orange).phases).toHaveLength(2);
  expect(states(board(orange, { pinned: true }))).toEqual(['salcedo silent', 'latacunga confirmed']);
  const overdue = ({ rows }) => rows.filter((row) => isOverdue(row, NOW + 3600)).length;
  expect([overdue(board(orange)), overdue(board(orange, { pinned: true }))]).toEqual([2, 0]);
});

test('a cancellation for one canton leaves the board red', async () => {
  const { issue, board } = await country();
  const red = await issue(RED, [latacunga, salcedo]);
  const found = board(await issue('ec/volcano/green', [latacunga], { follows: red, after: 60 }));
  expect(found.situation.current.alert.id).toBe(red.id);
  expect(found.rows.map(({ protocol }) => protocol.level.id)).toEqual(['red', 'green']);
});

test('a receipt for the radio copy counts once it is joined, even if it came before the official declaration', async () => {
  const { issue, log, write, board } = await country();
  const radio = await write('latacunga', alertDraft(RED, { origin: 'relayed', declared: NOW - 120 }), -100);
  await log('latacunga', 'receipt', radio, -100);
  const red = await issue(RED, [latacunga]);
  expect(states(board(red))).toEqual(['latacunga silent']);
  await log('latacunga', 'join', red, 10, { earlier: radio.id });
  expect(board(red).curve.points).toEqual([{ after: 0, confirmed: 1 }]);
});

test('a receipt from a phone whose clock says 1970 is timed by its arrival', async () => {
  const { issue, write, board } = await country();
  const red = await issue(RED, [latacunga]);
  const receipt = await write('latacunga', { kind: 'receipt', about: red.id, body: {} }, 0, {
    time: 9,
    offset: false,
  });
  receipt.arrived = NOW + 500;
  const { rows, curve } = board(red);
  expect(rows[0].confirmed).toMatchObject({ at: NOW + 500, doubtful: true });
  expect([confirmedBy(curve, curve.deadline), confirmedBy(curve)]).toEqual([0, 1]);
});

test('a failed siren uncovers its sector, and lifts the unit above the others that confirmed', async () => {
  const { issue, log, write, board } = await country();
  for (const [name, mechanism, population] of [
    ['La Ribera', 'sirens', 300],
    ['El Alto', 'loudspeaker', 120],
  ]) {
    await write('salcedo', { kind: 'sector', body: { name, population, main: [{ mechanism }], backup: [] } });
  }
  const red = await issue(RED, [latacunga, salcedo]);
  for (const who of ['latacunga', 'salcedo']) await log(who, 'receipt', red, 20);
  await log('salcedo', 'result', red, 200, { step: '5', mechanism: 'sirens', outcome: 'failed' });
  await log('salcedo', 'result', red, 430, { step: '9', mechanism: 'loudspeaker', outcome: 'working' });

  const [{ unit, uncovered, coverage, steps }] = board(red).rows;
  expect([unit.name, uncovered, coverage.failures.length, coverage.heard.people]).toEqual([
    'salcedo',
    1,
    1,
    120,
  ]);
  const late = (now) => steps.filter((each) => isLate(each, now)).map(({ step }) => step.id);
  expect([late(NOW + 450), late(undefined)]).toEqual([['8', '9'], ['9']]);
});

test.each(['ec/volcano/yellow', 'mx/cyclone/approach-red'])(
  '%s sets no deadline, and none is made up',
  async (id) => {
    const { issue, board } = await country();
    const { curve, rows } = board(await issue(id, [latacunga]));
    expect([curve.deadline, rows[0].deadline]).toEqual([undefined, undefined]);
  },
);
