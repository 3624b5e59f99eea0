import * as z from 'zod/mini';
import { id } from '../../core/records/fields';
import { doneReply, invitationsReply, newInvitationReply, newInvitationRequest } from '../../core/sync/admin';
import { isWithin } from '../../core/trust/tree';
import { route } from '../http/route';
import { createInvitation } from '../members/invitations';
import { requireInUse, unitUnder } from '../members/units';

export const routes = [
  route({
    method: 'POST',
    path: '/api/admin/invitations',
    summary: 'Makes an invitation to a role in a unit',
    least: 'admin',
    request: newInvitationRequest,
    reply: newInvitationReply,
    handle({ context: { db, log, clock }, caller, body }) {
      requireInUse(log.roster, unitUnder(log.roster, caller, body.unit).id);
      return createInvitation(db, clock.now(), { ...body, author: caller.key });
    },
  }),

  route({
    method: 'GET',
    path: '/api/admin/invitations',
    summary: 'Lists the invitations that can still be used',
    least: 'admin',
    reply: invitationsReply,
    async handle({ context: { db, log, clock }, caller }) {
      const rows = await db
        .selectFrom('invitations')
        .leftJoin('invitation_uses', 'invitation', 'id')
        .select(({ fn }) => ['id', 'role', 'unit', 'uses', 'expires', fn.count('device').as('used')])
        .where('expires', '>', clock.now())
        .groupBy('id')
        .orderBy('created', 'desc')
        .execute();
      const invitations = rows
        .map((row) => ({ ...row, unit: row.unit ?? '', used: Number(row.used) }))
        .filter(({ unit, uses, used }) => used < uses && isWithin(log.roster, unit, caller.unit));
      return { invitations };
    },
  }),

  route({
    method: 'POST',
    path: '/api/admin/invitations/:id/cancel',
    summary: 'Cancels an invitation',
    least: 'admin',
    params: z.object({ id }),
    reply: doneReply,
    async handle({ context: { db, log }, caller, params }) {
      const found = await db
        .selectFrom('invitations')
        .select('unit')
        .where('id', '=', params.id)
        .executeTakeFirst();
      if (found) unitUnder(log.roster, caller, found.unit ?? '');
      await db.deleteFrom('invitations').where('id', '=', params.id).execute();
      return {};
    },
  }),
];
