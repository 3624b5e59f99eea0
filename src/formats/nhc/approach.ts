/** SIAT-CT measures time and distance to the line of 34-knot winds, not to the centre. */
import { bearing, distanceKm, type LatLon } from '../../core/places/geometry';
import type { Radii } from '../../core/protocols/tools/cyclone';
import { HOUR, MINUTE, type Seconds } from '../../core/time/zoned';
import type { NhcAdvisory } from './read';
import { STORM_KNOTS, type TrackPoint } from './track';

/** `km` is always from the unit to the line, at the time asked about; `hours` count from that time. */
export type Approach =
  /** The winds are on the unit (`hours` is 0) or will reach it. They may outlast the forecast. */
  | { phase: 'approach'; km: number; hours: number; arrives: Seconds; leaves?: Seconds }
  /** It comes closer, and misses. A forecast track errs by more than 100 km at three days. */
  | { phase: 'passing'; km: number; hours: number; closest: { time: Seconds; km: number } }
  | { phase: 'departure'; km: number }
  /** The advisory is too old, or too damaged, to say that the winds will not come. */
  | { phase: 'unknown' };

export type WindField = Required<TrackPoint>;

const NAUTICAL_MILE_KM = 1.852;
/** A fast cyclone moves about 5 km in this time, half the precision of its position. */
const STEP = 5 * MINUTE;
/** Advisories come every six hours. */
const ADVISORY_LIFE = 6 * HOUR;

/**
 * The present and forecast positions, each with radii. Until it is a storm a depression has those that it
 * will have then, as SIAT-CT allows; a storm whose radii are not forecast keeps the last that are.
 */
export function windFields({ cyclone, track }: NhcAdvisory): WindField[] {
  let radii34 = cyclone.scaleRadii;
  let formed = false;
  return [cyclone, ...track].map(({ time, lat, lon, windKt, radii34: stated }) => {
    formed ||= windKt >= STORM_KNOTS;
    if (formed && stated) radii34 = stated;
    return { time, lat, lon, windKt, radii34 };
  });
}

/** Linear between the two positions either side of that time. */
function fieldAt(fields: WindField[], time: Seconds): { centre: LatLon; radii: Radii } | undefined {
  const next = fields.findIndex((field) => field.time >= time);
  const [from, to] = [fields[Math.max(0, next - 1)], next < 0 ? undefined : fields[next]];
  if (!from || !to) return undefined;
  const share = from === to ? 0 : (time - from.time) / (to.time - from.time);
  const between = (a: number, b: number): number => a + (b - a) * share;
  const radius = (i: 0 | 1 | 2 | 3): number => between(from.radii34[i], to.radii34[i]);
  const shortWay = to.lon - 360 * Math.round((to.lon - from.lon) / 360);
  return {
    centre: [between(from.lat, to.lat), between(from.lon, shortWay)],
    radii: [radius(0), radius(1), radius(2), radius(3)],
  };
}

/** To the nearest of the four quarter circles, which need not be the one that faces the point; 0 within. */
function kmToLine(centre: LatLon, radii: Radii, point: LatLon): number {
  const [away, towards] = [distanceKm(centre, point), bearing(centre, point)];
  const gaps = radii.map((miles, quadrant) => {
    const offMiddle = Math.abs(((towards - (quadrant * 90 + 45) + 540) % 360) - 180);
    const offEdge = (Math.max(0, offMiddle - 45) * Math.PI) / 180;
    const along = away * Math.cos(offEdge);
    const reach = Math.min(Math.max(0, along), miles * NAUTICAL_MILE_KM);
    return Math.hypot(along - reach, away * Math.sin(offEdge));
  });
  return Math.min(...gaps);
}

/** How the cyclone stands to a point at `now`, if it follows the forecast. */
export function cycloneApproach(advisory: NhcAdvisory, point: LatLon, now: Seconds): Approach {
  const { cyclone, track, dissipates, last, warnings } = advisory;
  const fields = windFields(advisory);
  const gone = last || dissipates !== undefined;
  // Remnants have no track: where they were last seen holds for as long as any advisory does.
  const start =
    track.length === 0 && now <= cyclone.time + ADVISORY_LIFE ? cyclone.time : Math.max(now, cyclone.time);

  const course: { time: Seconds; km: number }[] = [];
  for (let time = start, field = fieldAt(fields, time); field; field = fieldAt(fields, (time += STEP))) {
    course.push({ time, km: kmToLine(field.centre, field.radii, point) });
  }
  const [present] = course;
  if (!present) return { phase: 'unknown' };
  const { km } = present;
  const hoursTo = (time: Seconds): number => (time === start ? 0 : (time - now) / HOUR);

  const closest = course.reduce((best, step) => (step.km < best.km ? step : best));
  if (closest.km === 0) {
    const leaves = course[course.findLastIndex((step) => step.km === 0) + 1]?.time;
    return {
      phase: 'approach',
      km,
      hours: hoursTo(closest.time),
      arrives: closest.time,
      ...(leaves && { leaves }),
    };
  }
  const incomplete = warnings.some((warning) => warning !== 'drill-word');
  if (incomplete || (track.length === 0 && !gone)) return { phase: 'unknown' };
  return closest === present
    ? { phase: 'departure', km }
    : { phase: 'passing', km, hours: hoursTo(closest.time), closest };
}
