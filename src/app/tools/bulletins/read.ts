import { standing } from '../../../core/records/corrections';
import type { Mode } from '../../../core/records/record';
import { resolveUnit } from '../../../core/trust/tree';
import type { Stored } from '../../../device/database';
import type { Phone } from '../../../device/phone';
import { recordsOfKind } from '../../../device/read';
import { readSelf } from '../../../device/self';

export type Exchanged = Stored<'bulletin' | 'bulletinConfirmed' | 'bulletinReceived'>;

/** The bulletins that this unit has written and received in one mode, and their confirmations. */
export async function readExchange(phone: Phone, mode: Mode): Promise<Exchanged[]> {
  const [self, records] = await Promise.all([
    readSelf(phone),
    recordsOfKind(phone, 'bulletin', 'bulletinConfirmed', 'bulletinReceived'),
  ]);
  if (!self) return [];
  return standing(
    records.filter((each) => each.mode === mode && resolveUnit(self.roster, each.unit) === self.unit.id),
  );
}
