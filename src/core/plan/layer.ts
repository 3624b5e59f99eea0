import * as z from 'zod/mini';
import { multiPolygon, position } from '../places/area';

/** The file of a `layer` record: plain GeoJSON, with three types of geometry and one property. */

const geometry = z.union([
  z.object({ type: z.literal('Point'), coordinates: position }),
  z.object({
    type: z.literal('MultiLineString'),
    coordinates: z.array(z.array(position).check(z.minLength(2))).check(z.minLength(1)),
  }),
  multiPolygon,
]);

const shape = z.object({ type: z.literal('Feature'), properties: z.object({ name: z.string() }), geometry });

export const layerFile = z.object({ type: z.literal('FeatureCollection'), features: z.array(shape) });

/** Longitude, latitude. */
export type Position = z.infer<typeof position>;
export type Geometry = z.infer<typeof geometry>;
export type Shape = z.infer<typeof shape>;

export function shapeOf(name: string, geometry: Geometry): Shape {
  return { type: 'Feature', properties: { name }, geometry };
}

export function positionsOf({ type, coordinates }: Geometry): Position[] {
  if (type === 'Point') return [coordinates];
  return type === 'MultiLineString' ? coordinates.flat() : coordinates.flat(2);
}

/** The south-west and north-east corners, each latitude first. */
export function boxOf(positions: readonly Position[]): [[number, number], [number, number]] {
  const extreme = (pick: (a: number, b: number) => number, start: number): [number, number] => [
    positions.reduce((found, [, lat]) => pick(found, lat), start),
    positions.reduce((found, [lon]) => pick(found, lon), start),
  ];
  return [extreme(Math.min, Infinity), extreme(Math.max, -Infinity)];
}
