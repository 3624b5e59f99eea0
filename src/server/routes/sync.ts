import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Bytes } from '../../core/records/bytes';
import { seal } from '../../core/records/envelope';
import { fromWire, syncReply, syncRequest, toWire, type SyncReply } from '../../core/sync/wire';
import type { Post } from '../../core/trust/roster';
import { resolveUnit } from '../../core/trust/tree';
import type { Context } from '../context';
import { route } from '../http/route';
import { SERVER_LIMITS } from '../limits';
import type { Outcome } from '../log/admit';
import { formatCursor, recognise, scopeIn, type Cursor } from '../log/cursor';
import { ingest } from '../log/ingest';
import { pull } from '../log/pull';
import { scopeOf } from '../log/register';
import { activeMember } from '../members/tokens';

type Accepted = Extract<Outcome, { status: 'accepted' }>;

export const routes = [
  route({
    method: 'POST',
    path: '/api/sync',
    summary: 'Takes pending records, and gives what is new after the cursor',
    least: 'leader',
    format: 'cbor',
    request: syncRequest,
    reply: syncReply,
    async handle({ context, caller, body }): Promise<SyncReply> {
      const cursor = body.cursor === undefined ? undefined : await recognise(context, body.cursor);
      const take = (): Promise<Outcome[]> => ingest(context, body.records.map(fromWire), caller.key);
      const isBacklog = body.records.length >= SERVER_LIMITS.backlogRecords;
      const outcomes = await (isBacklog ? context.backlogs.run(take) : take());
      for (const { status } of outcomes) context.metrics.upload(status);
      const accepted = outcomes.filter((outcome) => outcome.status === 'accepted');
      const held = outcomes.filter(({ status }) => status === 'held').map(({ id }) => id);
      const refused = outcomes.flatMap((each) =>
        each.status === 'refused' ? { id: each.id, reason: each.reason } : [],
      );

      // The upload may have told a restored server of the caller's own new post.
      const { view } = context.log;
      const reader = activeMember(view.register.roster, caller.key);
      const scope = scopeOf(view.register, reader);
      const from = cursor?.scope === scope ? cursor : undefined;
      const whole = accepted.filter(({ record }) => record.sidecar ?? !record.body.details);
      const without = new Set(whole.map(({ id }) => id));
      const page = await pull(
        { db: context.db, view, reader, without },
        from?.position ?? 0,
        from?.head.place ?? 0,
      );

      const { restart, owesScope } = restartOf(body.cursor, cursor, scope, body.records.length > 0);

      return {
        time: context.clock.now(),
        acceptance: accepted.length > 0 ? await signAcceptance(context, reader, accepted) : undefined,
        held: held.length > 0 ? held : undefined,
        refused: refused.length > 0 ? refused : undefined,
        records: page.records.map((record) => [toWire(record), record.arrived]),
        cursor: formatCursor({ position: page.position, head: view.head, scope, owesScope }),
        more: page.more || owesScope || undefined,
        restart,
      };
    },
  }),

  route({
    method: 'GET',
    path: '/api/live',
    summary: 'Streams alerts as they arrive, and word of anything else, as server-sent events',
    least: 'leader',
    handle({ context, caller, http }) {
      // Straight to the socket: a web stream for each of thousands of phones costs memory and time.
      const { outgoing } = http.env;
      outgoing.writeHead(200, {
        'content-type': 'text/event-stream',
        'cache-control': 'no-store, no-transform',
        'x-accel-buffering': 'no',
        'access-control-allow-origin': '*',
      });
      context.live.add(caller, outgoing);
      return RESPONSE_ALREADY_SENT;
    },
  }),
];

/**
 * A reply gives one reason to start again. With both, the restore goes first, and the change of scope waits until the
 * phone has nothing left to offer: it drops only what the server holds.
 */
function restartOf(
  sent: string | undefined,
  cursor: Cursor | undefined,
  scope: string,
  isOffering: boolean,
): { restart?: 'restored' | 'scope'; owesScope?: boolean } {
  if (sent === undefined) return {};
  if (!cursor) return { restart: 'restored', owesScope: (scopeIn(sent) ?? scope) !== scope };
  if (cursor.scope !== scope) return { restart: 'scope', owesScope: cursor.owesScope && isOffering };
  if (!cursor.owesScope) return {};
  return isOffering ? { owesScope: true } : { restart: 'scope' };
}

/** Addressed to the units whose records it names, so that a runner can carry it home to them. */
async function signAcceptance(
  { log, clock, signer }: Context,
  carrier: Post,
  accepted: Accepted[],
): Promise<Bytes> {
  const units = new Set(accepted.map(({ record }) => resolveUnit(log.roster, record.unit)));
  units.delete(carrier.unit);
  const arrivals = Object.fromEntries(accepted.map(({ id, arrived }) => [id, arrived]));
  const stamp = { counter: 0, time: clock.now(), offset: 0, unit: carrier.unit };
  return (await seal({ kind: 'acceptance', to: [...units], body: { arrivals } }, stamp, signer)).bytes;
}
