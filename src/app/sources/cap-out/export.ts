import type { Pack } from '../../../core/protocols/pack';
import type { RecordOf } from '../../../core/records/record';
import type { Phone } from '../../../device/phone';
import type { StoredActivation } from '../../../device/read';
import type { Self } from '../../../device/self';
import { readTerritory } from '../../../device/territory';
import { territoryOf } from '../../../core/places/area';
import { revisionOf } from '../../../core/alerts/thread';
import { alertToCap, placesOf, receiptToCap, senderAt } from '../../../formats/cap/from-alert';
import { type OutgoingCap, writeCap } from '../../../formats/cap/write';

function senderOf({ server, unit }: Self): string {
  return server ? senderAt(server.url) : `chaski-${unit.id}`;
}

function asFile(message: OutgoingCap): File {
  return new File([writeCap(message)], `${message.identifier}.xml`, { type: 'application/cap+xml' });
}

export async function alertFile(
  phone: Phone,
  self: Self,
  packs: readonly Pack[],
  { current: { alert }, thread }: StoredActivation,
): Promise<File> {
  const own = await readTerritory(phone);
  const units = [...self.roster.units.values()].map((unit) => ({
    ...unit,
    territory: unit.id === self.unit.id ? own : territoryOf(unit),
  }));
  const places = placesOf(alert, units, self.roster);
  return asFile(alertToCap(alert, { sender: senderOf(self), packs, places, thread: thread.alerts }));
}

/** An Ack of the very revision that was confirmed. */
export function ackFile(
  self: Self,
  receipt: RecordOf<'receipt'>,
  { current, thread }: StoredActivation,
): File {
  const alert = thread.alerts.find((each) => revisionOf(each) === receipt.about) ?? current.alert;
  return asFile(receiptToCap(receipt, alert, { sender: senderOf(self), unitName: self.unit.name }));
}
