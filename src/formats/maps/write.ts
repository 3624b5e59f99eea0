import { boxOf, positionsOf, type Geometry, type Position, type Shape } from '../../core/plan/layer';
import { utf8, type Bytes } from '../../core/records/bytes';
import { simplifyLine, simplifyPolygon } from './simplify';

/** Shapes as attachments: light enough to sync on a bad link and to draw on a cheap phone. */

interface Detail {
  /** Tried in order, until the points are few enough. The last is used whatever their number. */
  metres: number[];
  points: number;
}

/** The coarsest stays well within the 2 km by which coverage widens a boundary. */
const BOUNDARY: Detail = { metres: [25, 100, 400], points: 2000 };
/** The coarsest is about the width of a street. */
const LAYER: Detail = { metres: [2, 5, 15], points: 20_000 };

function simplified(geometry: Geometry, metres: number): Geometry {
  const { type, coordinates } = geometry;
  if (type === 'Point') return geometry;
  if (type === 'MultiLineString')
    return { type, coordinates: coordinates.map((line) => simplifyLine(line, metres)) };
  return { type, coordinates: coordinates.map((polygon) => simplifyPolygon(polygon, metres)) };
}

function lighten(shapes: readonly Shape[], detail: Detail): Shape[] {
  let light: Shape[] = [];
  for (const metres of detail.metres) {
    light = shapes.map((shape) => ({ ...shape, geometry: simplified(shape.geometry, metres) }));
    if (light.flatMap(({ geometry }) => positionsOf(geometry)).length <= detail.points) break;
  }
  return light;
}

/** Five decimals of a degree are about a metre. */
const round = (degrees: number): number => Number(degrees.toFixed(5));

function toBytes(geoJson: object): Bytes {
  return utf8(
    JSON.stringify(geoJson, (_, value: unknown) => (typeof value === 'number' ? round(value) : value)),
  );
}

export function writeLayer(shapes: readonly Shape[]): Bytes {
  return toBytes({ type: 'FeatureCollection', features: lighten(shapes, LAYER) });
}

/** All the outlines among the shapes, as one boundary, with the box around it. */
export function writeBoundary(shapes: readonly Shape[]): { bytes: Bytes; box: ReturnType<typeof boxOf> } {
  const polygonsOf = (list: readonly Shape[]): Position[][][] =>
    list.flatMap(({ geometry }) => (geometry.type === 'MultiPolygon' ? geometry.coordinates : []));
  return {
    bytes: toBytes({ type: 'MultiPolygon', coordinates: polygonsOf(lighten(shapes, BOUNDARY)) }),
    box: boxOf(polygonsOf(shapes).flat(2)),
  };
}
