import { areasOf, territoryOf } from '../../core/places/area';
import type { Territory } from '../../core/places/coverage';
import type { Bytes } from '../../core/records/bytes';
import { KINDS } from '../../core/records/catalogue';
import type { Id } from '../../core/records/ids';
import type { Unit } from '../../core/trust/roster';
import type { Tree } from '../../core/trust/tree';
import type { Database } from '../database/tables';
import { progressOf, readFile } from '../log/files';
import { openStored } from '../log/stored';

export interface PlacedUnit extends Unit {
  territory: Territory;
}

async function wholeFile(db: Database, hash: Id): Promise<Bytes | undefined> {
  const progress = await progressOf(db, hash);
  return progress && progress.received === progress.size ? readFile(db, hash, 0, progress.size) : undefined;
}

/** Where each of these units is, by its profile and its staff's own word. */
export async function placeUnits(db: Database, tree: Tree, units: readonly Unit[]): Promise<PlacedUnit[]> {
  const rows = await db.selectFrom('records').selectAll().where('code', '=', KINDS.area.code).execute();
  const records = await openStored(rows);
  const placed: PlacedUnit[] = [];
  for (const unit of units) {
    const [area] = areasOf(records, unit.id, tree);
    const hash = area?.body.boundary?.file;
    placed.push({
      ...unit,
      territory: territoryOf(unit, area, hash ? await wholeFile(db, hash) : undefined),
    });
  }
  return placed;
}
