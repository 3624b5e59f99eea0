import type { LatLon } from '../../core/places/geometry';
import { windFields } from './approach';
import type { NhcAdvisory } from './read';

/** A cyclone's track and a unit, laid out in a small picture with north at the top. */

export const PICTURE = { width: 320, height: 220, margin: 28 } as const;

const MILES_IN_A_DEGREE = 60;
/** Enough coast to know the place by, however short the track. */
const LEAST_DEGREES = 6;

export type Spot = readonly [x: number, y: number];

export interface TrackPicture {
  /** The present position first. */
  centres: Spot[];
  /** An SVG path of the 34-knot winds at each position. */
  winds: string;
  unit?: Spot;
  /** The SVG transform that takes longitude and latitude, in degrees, into the picture. */
  transform: string;
}

function quarters([x, y]: Spot, radii: readonly number[]): string {
  const corners = [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ] as const;
  const at = (corner: number, radius: number): string => {
    const [east = 0, south = 0] = corners[corner] ?? [];
    return `${x + east * radius} ${y + south * radius}`;
  };
  return `M${x} ${y}${radii.map((r, i) => `L${at(i, r)}A${r} ${r} 0 0 1 ${at(i + 1, r)}`).join('')}Z`;
}

export function trackPicture(advisory: NhcAdvisory, point?: LatLon): TrackPicture {
  const { width, height, margin } = PICTURE;
  const fields = windFields(advisory);
  // A track may cross the date line.
  const unwrapped = (lon: number): number => lon - 360 * Math.round((lon - advisory.cyclone.lon) / 360);
  const places = [...fields.map(({ lat, lon }): LatLon => [lat, lon]), ...(point ? [point] : [])];
  const extent = (values: number[]): [middle: number, span: number] => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return [(least + most) / 2, Math.max(most - least, LEAST_DEGREES)];
  };
  const [midLat, tall] = extent(places.map(([lat]) => lat));
  const [midLon, wide] = extent(places.map(([, lon]) => unwrapped(lon)));
  const squeeze = Math.cos((midLat * Math.PI) / 180);
  const scale = Math.min((width - 2 * margin) / (wide * squeeze), (height - 2 * margin) / tall);
  const [left, top] = [width / 2 - midLon * squeeze * scale, height / 2 + midLat * scale];
  const spot = ([lat, lon]: LatLon): Spot => [left + unwrapped(lon) * squeeze * scale, top - lat * scale];

  const winds = fields.map(({ lat, lon, radii34 }) =>
    quarters(
      spot([lat, lon]),
      radii34.map((miles) => (miles / MILES_IN_A_DEGREE) * scale),
    ),
  );
  return {
    centres: fields.map(({ lat, lon }) => spot([lat, lon])),
    winds: winds.join(''),
    unit: point && spot(point),
    transform: `matrix(${squeeze * scale} 0 0 ${-scale} ${left} ${top})`,
  };
}
