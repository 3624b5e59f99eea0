import { CONDITION_KINDS, upkeepOf, type Upkeep } from '../../core/plan/condition';
import type { Phone } from '../../device/phone';
import { recordsOfKind } from '../../device/read';
import { readSelf } from '../../device/self';

export async function readUpkeep(phone: Phone): Promise<Upkeep | undefined> {
  const [self, records] = await Promise.all([readSelf(phone), recordsOfKind(phone, ...CONDITION_KINDS)]);
  return self && upkeepOf(records, self.unit.id, self.roster);
}
