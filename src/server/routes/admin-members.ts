import * as z from 'zod/mini';
import { keyId } from '../../core/records/fields';
import { doneReply, memberChange, membersReply } from '../../core/sync/admin';
import { isWithin } from '../../core/trust/tree';
import { Failure } from '../failure';
import { route } from '../http/route';
import { signMembership } from '../members/memberships';
import { requireInUse, unitUnder } from '../members/units';

export const routes = [
  route({
    method: 'GET',
    path: '/api/admin/members',
    summary: 'Lists the devices, with when each was last heard from',
    least: 'admin',
    reply: membersReply,
    async handle({ context: { log, lastContacts }, caller }) {
      const heard = await lastContacts.all();
      const members = [...log.roster.members.values()]
        .filter(({ basis, unit }) => basis === 'server' && isWithin(log.roster, unit, caller.unit))
        .map(({ key, name, role, unit, revoked }) => ({
          key,
          name,
          role,
          unit,
          revoked,
          lastContact: heard.get(key),
        }));
      return { members };
    },
  }),

  route({
    method: 'POST',
    path: '/api/admin/members/:key',
    summary: 'Changes a device’s role or unit, revokes it, or restores it',
    least: 'admin',
    params: z.object({ key: keyId }),
    request: memberChange,
    reply: doneReply,
    handle: ({ context, caller, params, body }) =>
      context.log.write(async (turn) => {
        const { roster } = turn.register;
        const member = roster.members.get(params.key);
        if (member?.basis !== 'server' || !isWithin(roster, member.unit, caller.unit)) {
          throw new Failure('forbidden', 'That device is not in your part of the tree.');
        }
        const next = { ...member, ...body };
        unitUnder(roster, caller, next.unit);
        if (!next.revoked) requireInUse(roster, next.unit);
        const isSame =
          next.role === member.role && next.unit === member.unit && next.revoked === member.revoked;
        if (!isSame) await signMembership(context, turn, next);
        return {};
      }),
  }),
];
