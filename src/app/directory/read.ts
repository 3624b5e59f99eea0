import {
  COPY_KINDS,
  DIRECTORY_KINDS,
  directoryOf,
  leaderDirectory,
  type Directory,
} from '../../core/directory/directory';
import type { UnitId } from '../../core/records/ids';
import type { Phone } from '../../device/phone';
import { recordsOfKind } from '../../device/read';
import { readSelf } from '../../device/self';

/** A unit's directory, by default the user's own. A leader gets their own chains and the people in them. */
export async function readDirectory(phone: Phone, unit?: UnitId): Promise<Directory | undefined> {
  const self = await readSelf(phone);
  if (!self) return undefined;
  if (self.role === 'leader') {
    return leaderDirectory(await recordsOfKind(phone, ...COPY_KINDS), self.key, self.unit.id, self.roster);
  }
  return directoryOf(await recordsOfKind(phone, ...DIRECTORY_KINDS), unit ?? self.unit.id, self.roster);
}
