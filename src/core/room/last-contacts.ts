import * as z from 'zod/mini';
import { seconds, unitId } from '../records/fields';

/** The reply of `GET /api/room/last-contacts`: when the server last heard from each unit's staff. */
export const lastContactsReply = z.object({ units: z.record(unitId, seconds) });
