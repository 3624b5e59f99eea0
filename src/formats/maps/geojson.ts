import { fold } from '../../core/text/search';
import type { Failed, Findings, Found } from './found';

/** GeoJSON (RFC 7946), and the 2008 form with a `crs` that QGIS and ArcGIS still write. */

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() ? Number(value) : NaN;
}

const point = (value: unknown): number[] => listOf(value).slice(0, 2).map(toNumber);
const line = (value: unknown): number[][] => listOf(value).map(point);
const polygon = (value: unknown): number[][][] => listOf(value).map(line);

/** From the surest. The third are the columns of Ecuador's, Colombia's and Mexico's official boundaries. */
const NAME_KEYS = [
  /^(name|nombre|nom|title|titulo)$/,
  /^(dpa_despar|dpa_descan|mpio_cnmbr|nomgeo|nom_mun|shapename)$/,
  /^(nom|name)|(nombre|name)$/,
  /^(descripcion|description|etiqueta|label|zona|sector)$/,
];

function nameIn(properties: unknown): string {
  const named = Object.entries(fieldsOf(properties)).flatMap(([key, value]) =>
    typeof value === 'number' || (typeof value === 'string' && value.trim())
      ? [{ key: fold(key).trim(), value: String(value) }]
      : [],
  );
  return NAME_KEYS.flatMap((pattern) => named.filter(({ key }) => pattern.test(key)))[0]?.value ?? '';
}

/** Collections nest only in odd files, and never this deep. */
const DEPTH = 8;

function geometriesIn(value: unknown, depth = 0): Fields[] {
  const { type, geometries } = fieldsOf(value);
  if (type !== 'GeometryCollection' || depth > DEPTH) return [fieldsOf(value)];
  return listOf(geometries).flatMap((each) => geometriesIn(each, depth + 1));
}

function foundIn(geometry: unknown, name: string): Found {
  const parts = (single: string): unknown[] =>
    geometriesIn(geometry).flatMap(({ type, coordinates }) => {
      if (type === single) return [coordinates];
      return type === `Multi${single}` ? listOf(coordinates) : [];
    });
  return {
    name,
    points: parts('Point').map(point),
    lines: parts('LineString').map(line),
    polygons: parts('Polygon').map(polygon),
  };
}

function featuresIn(value: unknown, depth = 0): Found[] {
  const { features, geometry, properties, coordinates, geometries } = fieldsOf(value);
  const members = Array.isArray(value) ? value : features;
  if (members && depth <= DEPTH) return listOf(members).flatMap((each) => featuresIn(each, depth + 1));
  if (geometry !== undefined) return [foundIn(geometry, nameIn(properties))];
  return (coordinates ?? geometries) ? [foundIn(value, '')] : [];
}

/** Python writes an empty cell as NaN, which JSON does not have. Strings are matched only to be left alone. */
const NOT_A_NUMBER = /("(?:[^"\\]|\\.)*"?)|NaN|-?Infinity/g;

/** One document, or one on each line (GeoJSONSeq). */
function parse(written: string): unknown {
  const text = /NaN|Infinity/.test(written)
    ? written.replace(NOT_A_NUMBER, (_, quoted?: string) => quoted ?? 'null')
    : written;
  try {
    return JSON.parse(text);
  } catch {
    return text
      .split('\n')
      .map((each) => each.replace('\x1e', '').trim())
      .filter(Boolean)
      .map((each): unknown => JSON.parse(each));
  }
}

export function readGeoJson(text: string): Findings | Failed {
  let root: unknown;
  try {
    root = parse(text);
  } catch {
    const count = (mark: RegExp): number => text.match(mark)?.length ?? 0;
    return { error: { code: count(/[{[]/g) > count(/[}\]]/g) ? 'cut-off' : 'broken' } };
  }
  const { type, crs, spatialReference } = fieldsOf(root);
  if (type === 'Topology' || spatialReference) return { error: { code: 'other-format' } };
  const found = featuresIn(root);
  if (found.length === 0 && type !== 'FeatureCollection') return { error: { code: 'not-a-map' } };
  const { name } = fieldsOf(fieldsOf(crs).properties);
  return { found, crs: typeof name === 'string' ? name : undefined };
}
