import { toBase64url } from '../../core/records/bytes';
import { LIMITS } from '../../core/records/limits';
import { writtenAt } from '../../core/records/record';
import { doneReply, heldReply, judgement } from '../../core/sync/admin';
import { isWithin } from '../../core/trust/tree';
import { inSlices } from '../database/slices';
import { Failure } from '../failure';
import { route } from '../http/route';
import { release } from '../log/admit';
import { openRow } from '../log/stored';

export const routes = [
  route({
    method: 'GET',
    path: '/api/admin/held',
    summary: 'Lists records signed by devices that have since lost the right',
    least: 'admin',
    reply: heldReply,
    async handle({ context: { db, log }, caller }) {
      const waiting = db.selectFrom('held').where('rejected', '=', 0).orderBy('arrived').orderBy('id');
      const ids = (await waiting.select(['id', 'unit']).execute())
        .filter(({ unit }) => isWithin(log.roster, unit, caller.unit))
        .slice(0, LIMITS.batchRecords)
        .map(({ id }) => id);
      const rows = await inSlices(ids, (slice) => waiting.selectAll().where('id', 'in', slice));
      const held = rows.map(async (row) => {
        const { id, kind, mode, author, unit, bytes, ...header } = await openRow(row);
        const times = { written: writtenAt(header), arrived: row.arrived };
        return { id, kind, mode, author, unit, ...times, record: toBase64url(bytes) };
      });
      return { held: await Promise.all(held) };
    },
  }),

  route({
    method: 'POST',
    path: '/api/admin/held',
    summary: 'Releases held records into the log, or rejects them for good',
    least: 'admin',
    request: judgement,
    reply: doneReply,
    handle: ({ context, caller, body: { ids, decision } }) =>
      context.log.write(async (turn) => {
        const { db, register } = turn;
        const rows = await inSlices(ids, (slice) =>
          db.selectFrom('held').select('unit').where('id', 'in', slice),
        );
        if (!rows.every(({ unit }) => isWithin(register.roster, unit, caller.unit))) {
          throw new Failure('forbidden', 'One of those records is not in your part of the tree.');
        }
        if (decision === 'release') await release(turn, ids);
        else
          await inSlices(ids, (slice) =>
            db.updateTable('held').set({ rejected: 1, sidecar: null }).where('id', 'in', slice),
          );
        return {};
      }),
  }),
];
