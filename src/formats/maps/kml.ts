import { childrenOf, childText, findElements, readXml, textOf, type XmlElement } from '../xml';
import type { Failed, Findings, Found } from './found';

/** KML 2.0 to 2.3, as Google Earth, My Maps, QGIS and ArcGIS write it. Styles and descriptions are left behind. */

function within(nodes: XmlElement['content'], ...names: string[]): XmlElement[] {
  return findElements(nodes, ({ name }) => names.includes(name.toLowerCase()));
}

function numbersIn(tuple: string, separator: string | RegExp): number[] {
  return tuple.split(separator, 2).map((part) => (part ? Number(part) : NaN));
}

/** The standard forbids a space beside a comma, but Google Earth takes it, and so people type it. */
function coordinatesOf(element: XmlElement): number[][] {
  const text = within(element.content, 'coordinates').map(textOf).join(' ');
  const tuples = text.replaceAll('−', '-').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');
  // More than three numbers are decimal commas, and reading the first two would move the point.
  return tuples
    .filter(Boolean)
    .map((tuple) => (tuple.split(',').filter(Boolean).length > 3 ? [] : numbersIn(tuple, ',')));
}

/** ArcGIS and QGIS leave the name in a table of attributes. */
function nameOf(placemark: XmlElement): string {
  const named = within(placemark.content, 'simpledata', 'data').filter(({ attributes }) =>
    /^(name|nom)/i.test(attributes.get('name') ?? ''),
  );
  return (
    childText(placemark, 'name') || (named.map((each) => childText(each, 'value') || textOf(each))[0] ?? '')
  );
}

function foundIn(placemark: XmlElement): Found {
  const geometries = within(placemark.content, 'point', 'linestring', 'linearring', 'polygon', 'track');
  const all = (type: string): XmlElement[] => geometries.filter(({ name }) => name.toLowerCase() === type);
  const rings = (polygon: XmlElement, side: string): number[][][] =>
    childrenOf(polygon, side).flatMap(({ content }) => within(content, 'linearring').map(coordinatesOf));
  return {
    name: nameOf(placemark),
    points: all('point').map((point) => coordinatesOf(point)[0] ?? []),
    lines: [
      ...all('linestring').map(coordinatesOf),
      // A route walked with a GPS app.
      ...all('track').map((track) =>
        childrenOf(track, 'coord').map((each) => numbersIn(textOf(each), /\s+/)),
      ),
    ],
    polygons: [
      ...all('polygon').map((each) => [
        rings(each, 'outerBoundaryIs')[0] ?? [],
        ...rings(each, 'innerBoundaryIs'),
      ]),
      ...all('linearring').map((ring) => [coordinatesOf(ring)]),
    ],
  };
}

export function readKml(text: string): Findings | Failed {
  const xml = readXml(text);
  if ('error' in xml) {
    const { error } = xml;
    if (error.code === 'cut-off') return { error };
    if (error.code === 'too-many-elements') return { error: { code: 'too-many-points', limit: error.limit } };
    return { error: { code: 'broken', line: 'line' in error ? error.line : undefined } };
  }
  const root = xml.roots[0]?.name.toLowerCase() ?? '';
  if (!['kml', 'document', 'folder', 'placemark'].includes(root))
    return {
      error: { code: ['gpx', 'featurecollection', 'osm'].includes(root) ? 'other-format' : 'not-a-map' },
    };
  return {
    found: within(xml.roots, 'placemark').map(foundIn),
    links: within(xml.roots, 'networklink').length,
    pictures: within(xml.roots, 'groundoverlay').length,
  };
}
