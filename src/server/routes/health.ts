import * as z from 'zod/mini';
import { route } from '../http/route';

export const routes = [
  route({
    method: 'GET',
    path: '/healthz',
    summary: 'Says that the server and its database answer',
    least: 'anyone',
    reply: z.object({ ok: z.literal(true) }),
    async handle({ context }) {
      await context.db.selectFrom('log_lock').select('turn').execute();
      return { ok: true as const };
    },
  }),
];
