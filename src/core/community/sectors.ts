import { inOrder, standing } from '../records/corrections';
import type { RecordOf } from '../records/record';
import { fold } from '../text/search';

export type SectorReport = RecordOf<'sectorReport'>;
export type Place = Pick<SectorReport['body'], 'sector' | 'sectorId'>;

/** Two sectors of the plan may share a name, and a name typed before there was a plan still finds its sector. */
export function isSamePlace(a: Place, b: Place): boolean {
  return a.sectorId && b.sectorId ? a.sectorId === b.sectorId : fold(a.sector) === fold(b.sector);
}

/** The last word on each sector, the oldest first. Give it one unit's reports on one event. */
export function latestBySector<R extends SectorReport>(reports: readonly R[]): R[] {
  return inOrder(standing(reports)).filter(
    (report, at, all) => !all.slice(at + 1).some((later) => isSamePlace(later.body, report.body)),
  );
}
