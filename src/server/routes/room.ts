import type { UnitId } from '../../core/records/ids';
import { lastContactsReply } from '../../core/room/last-contacts';
import type { Seconds } from '../../core/time/zoned';
import { isWithin } from '../../core/trust/tree';
import { route } from '../http/route';

export const routes = [
  route({
    method: 'GET',
    path: '/api/room/last-contacts',
    summary: 'Says when each unit’s staff were last heard from',
    least: 'operator',
    reply: lastContactsReply,
    async handle({ context: { log, lastContacts }, caller }) {
      const units = new Map<UnitId, Seconds>();
      for (const [key, time] of await lastContacts.all()) {
        const member = log.roster.members.get(key);
        // A leader cannot confirm for the unit, so their phone would give the room false comfort.
        if (!member || member.revoked || member.role === 'leader') continue;
        if (!isWithin(log.roster, member.unit, caller.unit)) continue;
        units.set(member.unit, Math.max(time, units.get(member.unit) ?? 0));
      }
      return { units: Object.fromEntries(units) };
    },
  }),
];
