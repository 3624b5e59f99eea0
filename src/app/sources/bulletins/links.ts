import type { Mode } from '../../../core/records/record';
import { formatIso } from '../../../core/time/zoned';
import type { Approach } from '../../../formats/nhc/approach';
import type { Cyclone } from '../../../formats/nhc/read';
import type { Quake } from '../../../formats/ptwc/read';

/** Links that fill a tool with a bulletin's figures. */

function link(path: string, mode: Mode, figures: Record<string, string | number | undefined>): string {
  const given = Object.entries({ ...figures, mode: mode === 'real' ? undefined : mode }).flatMap(
    ([name, value]) => (value === undefined ? [] : [[name, String(value)]]),
  );
  return `${path}?${new URLSearchParams(given).toString()}`;
}

export function quakeLink(path: string, { magnitude, lat, lon, time, depthKm }: Quake, mode: Mode): string {
  return link(path, mode, { magnitude, lat, lon, time: formatIso(time), depth: depthKm });
}

/** Rounded down, as the nearer column is the more severe. A cyclone that is passing by has neither figure. */
export function cycloneLink(
  { category, scaleRadii }: Cyclone,
  approach: Approach | undefined,
  mode: Mode,
): string {
  return link('/tools/cyclone', mode, {
    category,
    radii: scaleRadii.join(),
    hours: approach?.phase === 'approach' ? Math.floor(approach.hours * 10) / 10 : undefined,
    km: approach?.phase === 'departure' ? Math.floor(approach.km) : undefined,
  });
}
