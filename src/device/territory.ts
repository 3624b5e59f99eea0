import { areasOf, territoryOf } from '../core/places/area';
import type { Territory } from '../core/places/coverage';
import { readFile } from './files';
import type { Phone } from './phone';
import { recordsOfKind } from './read';
import { readSelf } from './self';

/** Where this unit is, as `coverageOf` needs it; nowhere, on a phone that is not set up. */
export async function readTerritory(phone: Phone): Promise<Territory> {
  const [self, records] = await Promise.all([readSelf(phone), recordsOfKind(phone, 'area')]);
  if (!self) return {};
  const [area] = areasOf(records, self.unit.id, self.roster);
  const hash = area?.body.boundary?.file;
  return territoryOf(self.unit, area, hash ? await readFile(phone, hash) : undefined);
}
