import { alertFrom } from '../../../src/core/alerts/revise';
import { protocol } from '../../packs';
import type { Device } from '../../server/device';

/** A room with no browser declares Cotopaxi red, for stories that are about the phone. */
export async function issueFrom(room: Device, unit: string, procedure = 'ec/volcano/red') {
  const draft = alertFrom(protocol(procedure), {
    origin: 'room',
    declared: Math.floor(Date.now() / 1000),
    blanks: { volcano: 'Cotopaxi' },
  });
  await room.sync(await room.write({ ...draft, to: [unit] }));
}
