import { useState } from 'react';
import type { SectorCoverage } from '../../../core/plan/coverage';

/** The sectors in the order that they had on opening. A card that moved would put another's button under the thumb. */
export function useFirstOrder(sectors: readonly SectorCoverage[] | undefined): SectorCoverage[] {
  const [order, setOrder] = useState<string[]>();
  if (sectors && !order) setOrder(sectors.map(({ sector }) => sector.id));
  const place = ({ sector }: SectorCoverage): number =>
    order?.includes(sector.id) ? order.indexOf(sector.id) : (order?.length ?? 0);
  return sectors?.toSorted((a, b) => place(a) - place(b)) ?? [];
}
