import { following } from '../../../src/core/alerts/revise';
import { threadsOf } from '../../../src/core/alerts/thread';
import { ofKind } from '../../../src/core/records/record';
import { boardOf, plansOf } from '../../../src/core/room/board';
import { priorityListsOf } from '../../../src/core/room/priority';
import { alertDraft, NOW, packs, UNITS, world } from '../world';

/** A national room, staff in two cantons and a leader, with all that they write. */
export async function country() {
  const { member, roster } = await world();
  const people = {
    room: await member('operator', UNITS.nation),
    latacunga: await member('staff', UNITS.latacunga),
    salcedo: await member('staff', UNITS.salcedo),
    leader: await member('leader', UNITS.salcedo),
  };
  const records = [];
  const tree = roster();

  async function write(who, draft, after = 0, stamp = {}) {
    records.push(await people[who].write(draft, { time: NOW + after, ...stamp }));
    return records.at(-1);
  }

  return {
    records,
    roster: tree,
    write,
    /** `follows` is any earlier revision. */
    issue(procedure, to, { follows = undefined, after = 0, mode = 'real' } = {}) {
      const draft = alertDraft(procedure, { declared: NOW + after });
      const thread =
        follows && threadsOf(ofKind(records, 'alert')).find(({ names }) => names.has(follows.id));
      return write('room', { ...(thread ? following(thread, draft) : { ...draft, mode }), to }, after);
    },
    log: (who, kind, alert, after, body = {}) =>
      write(who, { kind, about: alert.id, mode: alert.mode, body }, after),
    board: (alert, query = {}) =>
      boardOf(
        {
          alerts: ofKind(records, 'alert'),
          joins: ofKind(records, 'join'),
          records,
          roster: tree,
          packs,
          plans: plansOf(records, tree),
          lists: priorityListsOf(records, UNITS.nation, tree),
        },
        { name: alert.id, top: UNITS.nation, ...query },
      ),
  };
}

export const states = ({ rows }) => rows.map(({ unit, state }) => `${unit.name} ${state}`);
export const rowFor = ({ rows }, name) => rows.find(({ unit }) => unit.name === name);
