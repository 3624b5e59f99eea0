import {
  COPY_KINDS,
  DIRECTORY_KINDS,
  directoryOf,
  leaderDirectory,
  type Directory,
} from '../../core/directory/directory';
import type { Id, UnitId } from '../../core/records/ids';
import { ofKind } from '../../core/records/record';
import { resolveUnit } from '../../core/trust/tree';
import type { Phone } from '../../device/phone';
import { recordsAbout, recordsOfKind } from '../../device/read';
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

/** The directory that a contact or a chain is in, which for a room may be that of a unit below it. */
export async function readDirectoryWith(phone: Phone, id: Id): Promise<Directory | undefined> {
  const [self, about] = await Promise.all([readSelf(phone), recordsAbout(phone, [id])]);
  const units = ofKind(about, 'contact', 'chain').map(({ unit }) => self && resolveUnit(self.roster, unit));
  return readDirectory(phone, units.includes(self?.unit.id) ? undefined : units[0]);
}
