import { activationsOf } from '../../core/activations/activation';
import { type Situation, situationOf } from '../../core/alerts/situation';
import { isOfficial, threadsOf } from '../../core/alerts/thread';
import type { Id, UnitId } from '../../core/records/ids';
import type { Unit } from '../../core/trust/roster';
import { isWithin, unitsWithin } from '../../core/trust/tree';
import type { Phone } from '../../device/phone';
import { readAlerts, readLinked, recordsAbout, type StoredActivation } from '../../device/read';
import type { Self } from '../../device/self';

/** Threads as a room sees them: only what was issued, whichever units it went to. */

export async function readIssued(phone: Phone): Promise<Situation[]> {
  const { alerts } = await readAlerts(phone, 'all');
  return threadsOf(alerts.filter(isOfficial))
    .flatMap((thread) => situationOf(thread) ?? [])
    .sort((a, b) => b.current.declared - a.current.declared);
}

export async function readIssuedThread(phone: Phone, name: Id): Promise<Situation | undefined> {
  const { alerts } = await readLinked(phone, name);
  const thread = threadsOf(alerts.filter(isOfficial)).find(({ names }) => names.has(name));
  return thread && situationOf(thread);
}

/** Every unit that any revision went to, cut down to this room's own part of the tree. */
export function territoryOf({ thread }: Situation, { roster, unit }: Self): UnitId[] {
  const tops = thread.alerts
    .flatMap(({ to }) => to)
    .map((top) => (isWithin(roster, unit.id, top) ? unit.id : top));
  return [...new Set(tops)].filter((top) => isWithin(roster, top, unit.id));
}

export interface Response {
  unit: Unit;
  activation: StoredActivation;
}

/** What each unit has done about a thread, the silent ones first. */
export async function readResponses(phone: Phone, situation: Situation, self: Self): Promise<Response[]> {
  const { roster } = self;
  const { id } = situation.thread;
  const linked = await readLinked(phone, id);
  const records = await recordsAbout(
    phone,
    [...linked.alerts, ...linked.joins].flatMap(({ links = [] }) => links),
  );
  return unitsWithin(roster, territoryOf(situation, self))
    .filter((unit) => !unit.archived && !roster.adopted.has(unit.id))
    .flatMap((unit) =>
      activationsOf({ ...linked, records }, { unit: unit.id }, roster)
        .filter(({ thread }) => thread.verified && thread.names.has(id))
        .map((activation) => ({ unit, activation })),
    )
    .sort(
      (a, b) => +!!a.activation.receipt - +!!b.activation.receipt || a.unit.name.localeCompare(b.unit.name),
    );
}
