import * as z from 'zod/mini';
import { parseAttachment } from '../places/area';
import type { Area } from '../places/coverage';
import type { LatLon } from '../places/geometry';
import { utf8, type Bytes } from '../records/bytes';
import { point } from '../records/fields';

/** An alert's area as a small attachment, which reaches every phone so that the map works offline. */

export type Shapes = Pick<Area, 'polygons' | 'circles'>;

const shapes = z.object({
  polygons: z.array(z.array(point)),
  circles: z.array(z.object({ centre: point, radiusKm: z.number() })),
});

/** To about ten metres. */
const rounded = ([lat, lon]: LatLon): LatLon => [Number(lat.toFixed(4)), Number(lon.toFixed(4))];

/** Undefined for areas that are only words or codes. */
export function encodeShapes(areas: readonly Shapes[]): Bytes | undefined {
  const polygons = areas.flatMap((area) => area.polygons).map((ring) => ring.map(rounded));
  const circles = areas.flatMap((area) => area.circles);
  return polygons.length + circles.length > 0 ? utf8(JSON.stringify({ polygons, circles })) : undefined;
}

export function decodeShapes(bytes: Bytes): Shapes | undefined {
  return parseAttachment(shapes, bytes);
}
