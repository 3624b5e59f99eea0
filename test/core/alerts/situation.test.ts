import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { activationsOf, inLogOf } from '../../../src/core/activations/activation';
import { byUrgency, needsAttention, shouldSound, statusOf } from '../../../src/core/activations/attention';
import { accepting, following, reading, shortForm } from '../../../src/core/alerts/revise';
import { threadsOf } from '../../../src/core/alerts/thread';
import { findProtocol } from '../../../src/core/protocols/lookup';
import { ofKind } from '../../../src/core/records/record';
import { DAY, MINUTE } from '../../../src/core/time/zoned';
import { alertDraft, author, NOW, packs, UNITS, world } from '../world';

const { nation, cotopaxi, latacunga, salcedo } = UNITS;
let room, staff, tree;

beforeAll(async () => {
  const { member, roster } = await world();
  [room, staff] = await Promise.all([member('operator', nation), member('staff', latacunga)]);
  tree = roster();
});

const after = (earlier, draft) => (earlier.length > 0 ? following(threadsOf(earlier)[0], draft) : draft);
const issue = (level, earlier = [], { to = [cotopaxi], ...content } = {}) =>
  room.write({ ...after(earlier, alertDraft(`ec/volcano/${level}`, content)), to });
const takeDown = (level, earlier = [], content = {}) =>
  staff.write(after(earlier, alertDraft(`ec/volcano/${level}`, { origin: 'relayed', ...content })));

const view = (records, unit = latacunga, leader?) =>
  activationsOf(
    { alerts: ofKind(records, 'alert'), joins: ofKind(records, 'join'), records },
    { unit, leader },
    tree,
  );
const levels = (records, unit?) =>
  view(records, unit)
    .map(({ current }) => current.alert.body.procedure.split('/')[2])
    .sort();
const log = (kind, records, body = {}) => staff.write({ kind, body, ...inLogOf(view(records)[0]) });

test('alert, updates and cancellation end alike in any order with any missing, and never sound (field fault 12)', async () => {
  const chain = [];
  for (const level of ['yellow', 'red', 'red', 'orange']) chain.push(await issue(level, chain));
  const cancellation = await issue('green', chain);

  const arrivals = fc.shuffledSubarray(chain).chain((some) => {
    const all = [...some, cancellation];
    return fc.shuffledSubarray(all, { minLength: all.length });
  });
  const property = fc.property(arrivals, (records) => {
    const activations = view(records);
    expect(activations.map(({ current }) => current.alert.id)).toEqual([cancellation.id]);
    expect(shouldSound(activations[0], NOW)).toBe(false);
    expect(activations).toEqual(view([...records].reverse()));
  });
  fc.assert(property, { seed: 12, numRuns: 200 });
});

test('an update at the same level keeps the receipt and the clock; a change of level needs both anew', async () => {
  const alerts = [await issue('red')];
  const receipt = await log('receipt', alerts);
  alerts.push(await issue('red', alerts, { declared: NOW + MINUTE }));
  expect(view([...alerts, receipt])).toMatchObject([
    { receipt, current: { declared: NOW, alert: alerts[1] } },
  ]);

  alerts.push(await issue('orange', alerts, { declared: NOW + 2 * MINUTE }));
  alerts.push(await issue('red', alerts, { declared: NOW + 3 * MINUTE }));
  const [again] = view([...alerts, receipt]);
  expect(again.phases.map(({ declared }) => declared - NOW)).toEqual([0, 120, 180]);
  expect(again.receipt).toBeUndefined();
  expect(shouldSound(again, NOW + 4 * MINUTE)).toBe(true);
});

test('of two concurrent revisions the more severe stands, whichever claims to be later', async () => {
  const first = await issue('orange');
  const raised = await issue('red', [first]);
  const cancelled = await issue('green', [first], { declared: NOW + DAY });
  expect(levels([first, raised, cancelled])).toEqual(['red']);
});

test('one thread is red in one canton and over in the next', async () => {
  const first = await issue('orange');
  const raised = await issue('red', [first], { to: [latacunga] });
  const cancelled = await issue('green', [first, raised], { to: [salcedo] });
  expect(levels([first, raised, cancelled], latacunga)).toEqual(['red']);
  expect(levels([first, raised, cancelled], salcedo)).toEqual(['green']);
  expect(levels([first, raised, cancelled], UNITS.manabi)).toEqual([]);
});

test('what one unit takes down changes nothing for another', async () => {
  const first = await issue('red');
  const heard = await takeDown('green', [first]);
  expect(levels([first, heard], latacunga)).toEqual(['green']);
  expect(levels([first, heard], salcedo)).toEqual(['red']);
});

test('a radio alert joins its official copy with its receipt and its earlier clock, and the join can be undone', async () => {
  const radio = await takeDown('red', [], { declared: NOW - MINUTE });
  const receipt = await log('receipt', [radio]);
  const official = await issue('red');
  expect(view([radio, receipt, official])).toHaveLength(2);

  const join = await staff.write({ kind: 'join', about: official.id, body: { earlier: radio.id } });
  const joined = [radio, receipt, official, join];
  expect(view(joined)).toMatchObject([{ receipt, current: { alert: official, declared: NOW - MINUTE } }]);
  expect(levels([...joined, await issue('green', [official])])).toEqual(['green']);

  const undo = await staff.write({ ...join, body: { ...join.body, replaces: [join.id], withdrawn: true } });
  expect(view([...joined, undo])).toHaveLength(2);
});

test("the room's cancellation also ends a raise that the unit first heard by radio", async () => {
  const first = await issue('orange');
  const heard = await takeDown('red', [first]);
  const receipt = await log('receipt', [first, heard]);
  const raised = await issue('red', [first]);
  expect(view([first, heard, receipt, raised])).toMatchObject([{ receipt }]);
  expect(levels([first, heard, raised, await issue('green', [first, raised])])).toEqual(['green']);
});

test("a stranger's cancellation ends nothing until staff accept it", async () => {
  const first = await issue('red');
  const stranger = await author('unknown_');
  const claim = {
    ...(await stranger.write(after([first], alertDraft('ec/volcano/green')))),
    unverified: true,
  };
  expect(
    view([first, claim])
      .map((each) => [each.thread.verified, statusOf(each, NOW)])
      .sort(),
  ).toEqual([
    [false, 'ended'],
    [true, 'live'],
  ]);
  const accepted = await staff.write(accepting(claim, findProtocol(packs, 'ec/volcano/green'), 'sms'));
  expect(levels([first, claim, accepted])).toEqual(['green']);
});

test("the procedure that staff choose for an agency's alert holds through its updates, and ends with it", async () => {
  const agency = (earlier, more = {}) => {
    const draft = { kind: 'alert', body: { origin: 'room', severity: 4, declared: NOW, ...more } };
    return room.write({ ...after(earlier, draft), to: [cotopaxi] });
  };
  const choose = (records, level) =>
    staff.write(reading(view(records)[0].current, findProtocol(packs, `ec/volcano/${level}`)));
  const first = await agency([]);
  const records = [first, await log('receipt', [first])];
  records.push(await choose(records, 'red'));
  records.push(await choose(records, 'orange'));
  const update = await agency([first]);
  expect(levels([...records, update])).toEqual(['orange']);
  expect(shouldSound(view([...records, update])[0], NOW)).toBe(false);

  const cancellation = await agency([first, update], { severity: 0, ends: true });
  expect(statusOf(view([...records, update, cancellation])[0], NOW)).toBe('ended');
});

test('a drill that names a real alert stays apart from it, and so does its receipt', async () => {
  const real = await issue('red');
  const drill = await room.write({
    ...after([real], alertDraft('ec/volcano/green')),
    mode: 'drill',
    to: [cotopaxi],
  });
  const receipt = await staff.write({ kind: 'receipt', mode: 'drill', about: real.id, body: {} });
  const [first, second] = view([drill, real, receipt]).sort(byUrgency(NOW));
  expect([first.thread.mode, second.thread.mode]).toEqual(['real', 'drill']);
  expect(first.log).toEqual([]);
  expect(shouldSound(first, NOW)).toBe(true);
});

test('a short form is the same revision, and ends what it had no room to list', async () => {
  const chain = [];
  for (const level of ['yellow', 'red', 'orange', 'yellow', 'green']) chain.push(await issue(level, chain));
  const short = await room.write(shortForm(chain[4], [latacunga]));
  expect(levels([chain[0], chain[1], short])).toEqual(['green']);

  const receipt = await log('receipt', [short]);
  expect(view([short, receipt, ...chain])).toMatchObject([{ receipt, current: { alert: chain[4] } }]);
});

test('revisions that claim to follow each other do not hide the alert', async () => {
  const [a, b] = ['AAAAAAAAAAAAAAAA', 'BBBBBBBBBBBBBBBB'];
  const loop = [
    await issue('red', [], { name: a, after: [b] }),
    await issue('green', [], { name: b, after: [a] }),
  ];
  expect(levels(loop)).toEqual(['red']);
});

test('an old alert is shown and does not sound, unless the clock cannot say that it is old', async () => {
  const [old] = view([await issue('red')]);
  const later = NOW + 2 * DAY;
  expect([needsAttention(old, later), shouldSound(old, later), shouldSound(old, undefined)]).toEqual([
    true,
    false,
    true,
  ]);
});

test('a level declared yesterday sounds when the room issues it, and not when it is only sent again', async () => {
  const late = await issue('red', [], { declared: NOW - DAY });
  expect(shouldSound(view([late])[0], NOW)).toBe(true);
  expect(shouldSound(view([await room.write(shortForm(late, [latacunga]))])[0], NOW)).toBe(false);
});

test("an alert from a colleague's phone that thinks it is 1970 sounds", async () => {
  const draft = alertDraft('ec/volcano/red', { origin: 'relayed', declared: 30 });
  const [activation] = view([{ ...(await staff.write(draft, { time: 30, offset: false })), arrived: NOW }]);
  expect([shouldSound(activation, NOW), shouldSound(activation, NOW + DAY)]).toEqual([true, false]);
});

test('past its expiry an alert stays for a leader, and for a unit whose log is open', async () => {
  const alert = await issue('red', [], { expires: NOW + MINUTE });
  const later = NOW + 3 * DAY;
  expect(needsAttention(view([alert])[0], later)).toBe(false);
  expect(needsAttention(view([alert], latacunga, 'leader')[0], later, true)).toBe(true);
  expect(needsAttention(view([alert, await log('receipt', [alert])])[0], later)).toBe(true);
});

test("a closed log opens again on a change of level, and a leader's tap is not the unit's receipt", async () => {
  const first = await issue('orange');
  const [seen, closing] = [await log('seen', [first]), await log('closing', [first])];
  expect(view([first, seen])[0].receipt).toBeUndefined();
  expect(view([first, seen], latacunga, staff.key)[0].receipt).toBe(seen);
  expect(needsAttention(view([first, closing])[0], NOW)).toBe(false);
  expect(needsAttention(view([first, closing, await issue('red', [first])])[0], NOW)).toBe(true);
});

test('a phone that missed the fall between two reds takes the second for new, and its updates for updates', async () => {
  const chain = [await issue('red')];
  const answers = [await log('receipt', chain), await log('closing', chain)];
  for (const level of ['red', 'orange', 'red', 'red']) chain.push(await issue(level, chain));
  const [first, update, , back, later] = chain;
  const sounds = (...records) => shouldSound(view([first, ...answers, ...records])[0], NOW);

  expect([sounds(update), sounds(back), sounds(later)]).toEqual([false, true, true]);
  expect(sounds(await room.write(shortForm(back, [latacunga])))).toBe(true);
  expect(sounds(back, await log('receipt', [back]), later)).toBe(false);

  const heard = await takeDown('red');
  const join = await staff.write({ kind: 'join', about: back.id, body: { earlier: heard.id } });
  expect(view([heard, await log('receipt', [heard]), back, join])[0].receipt).toBeDefined();
});

test("another canton's fall and rise do not restart this one's level", async () => {
  const chain = [await issue('red')];
  const receipt = await log('receipt', chain);
  chain.push(await issue('orange', chain, { to: [salcedo] }));
  expect(view([chain[0], receipt, await issue('red', chain)])).toMatchObject([{ receipt }]);
});

test("this afternoon's raise, heard by radio, is not lowered by this morning's rise and fall arriving late", async () => {
  const chain = [await issue('orange')];
  const heard = await takeDown('red', chain, { declared: NOW + 300 * MINUTE });
  chain.push(await issue('red', chain, { declared: NOW + 10 * MINUTE }));
  chain.push(await issue('orange', chain, { declared: NOW + 60 * MINUTE }));
  expect(levels([...chain, heard])).toEqual(['red']);

  chain.push(await issue('red', chain, { declared: NOW + 298 * MINUTE }));
  chain.push(await issue('green', chain, { declared: NOW + 400 * MINUTE }));
  expect(levels([...chain, heard])).toEqual(['green']);
});

test('once the full cancellation arrives, its short form no longer ends a raise that its author never saw', async () => {
  const chain = [];
  for (const level of ['yellow', 'yellow', 'orange', 'green']) chain.push(await issue(level, chain));
  const raised = await issue('red', [chain[0]]);
  expect(levels([...chain, raised, await room.write(shortForm(chain[3], [latacunga]))])).toEqual(['red']);
});

test('of one revision at two levels, the short form of the more severe stands', async () => {
  const name = 'AAAAAAAAAAAAAAAA';
  const short = await room.write(shortForm(await issue('red', [], { name }), [latacunga]));
  expect(levels([await issue('yellow', [], { name }), short])).toEqual(['red']);
});

test("a stranger's late copy of an alert that the room has ended does not sound (field fault 12)", async () => {
  const first = await issue('red');
  expect(levels([{ ...first, unverified: true }, await issue('green', [first])])).toEqual(['green']);
});

test('a radio copy written in 1970 does not put every deadline in the past (field fault 5)', async () => {
  const first = await issue('orange');
  const draft = after([first], alertDraft('ec/volcano/red', { origin: 'relayed', declared: 40 }));
  const heard = await staff.write(draft, { time: 40, offset: false });
  expect(view([first, heard, await issue('red', [first])])[0].current.declared).toBe(NOW);
});
