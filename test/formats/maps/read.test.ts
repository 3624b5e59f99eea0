import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseAttachment } from '../../../src/core/places/area';
import { layerFile } from '../../../src/core/plan/layer';
import { readMap } from '../../../src/formats/maps/read';
import { writeLayer } from '../../../src/formats/maps/write';

const KML = readFileSync('test/fixtures/maps/evacuacion.kml', 'utf8');
const GEOJSON = readFileSync('test/fixtures/maps/cantones.geojson', 'utf8');

const read = (text) => readMap(strToU8(typeof text === 'string' ? text : JSON.stringify(text)));
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), {
    level: 1,
    mtime: '2026-03-02',
  });
const placemark = (inside) => `<kml><Placemark>${inside}</Placemark></kml>`;
const kmlLine = (coordinates) =>
  placemark(`<LineString><coordinates>${coordinates}</coordinates></LineString>`);
const point = (coordinates, more = {}) => ({ type: 'Point', coordinates, ...more });
const LINK =
  '<kml><Document><NetworkLink><Link><href>files/capa.kml</href></Link></NetworkLink></Document></kml>';
const LINE = {
  type: 'MultiLineString',
  coordinates: [
    [
      [-78.6, -0.9],
      [-78.5, -0.8],
    ],
  ],
};

test('a KML gives its zone with its hole, its route and its points, longitude first', () => {
  const { shapes } = read(KML);
  expect(shapes.map(({ properties, geometry }) => [properties.name, geometry.type])).toEqual([
    ['Lahar del río', 'MultiPolygon'],
    ['Subida al mirador', 'MultiLineString'],
    ['Mirador Peña Alta', 'Point'],
    ['Cancha <img src=x onerror=alert(1)>', 'Point'],
  ]);
  expect(shapes[0].geometry.coordinates[0].map((ring) => ring.length)).toEqual([5, 5]);
  expect(shapes[2].geometry.coordinates).toEqual([-78.6, -0.93]);
});

test("an official boundary file is named by its own column, not by its code's", () => {
  expect(read(GEOJSON).shapes.map(({ properties }) => properties.name)).toEqual([
    'Cantón Norte',
    'Cantón Peña Alta',
  ]);
});

describe.each([
  ['KML', KML],
  ['GeoJSON', GEOJSON],
])('%s reads the same', (format, text) => {
  test.each([
    ['with a byte-order mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(text, 'latin1')],
    [
      'zipped on a Mac',
      zip({ [`Mapa/a.${format}`]: text, [`__MACOSX/Mapa/._a.${format}`]: '\0\x05', 'icon.png': 'x' }),
    ],
  ])('%s', (_, bytes) => expect(readMap(bytes)).toEqual(read(text)));
});

test('a KMZ whose main document only links to another inside it is read whole', () => {
  expect(readMap(zip({ 'doc.kml': LINK, 'files/capa.kml': KML }))).toEqual(read(KML));
});

test.each([
  ['spaces beside its commas', kmlLine('-78.6, -0.9, 0\n\t-78.5 ,-0.8')],
  [
    'a walked track',
    placemark(
      '<gx:Track><gx:coord>-78.6 -0.9 2800</gx:coord><gx:coord>-78.5 -0.8 2810</gx:coord></gx:Track>',
    ),
  ],
  [
    'numbers as text, and altitudes',
    {
      type: 'LineString',
      coordinates: [
        ['-78.6', '-0.9', 5],
        [-78.5, -0.8, null],
      ],
    },
  ],
  ['a collection of geometries', { type: 'GeometryCollection', geometries: [LINE] }],
  ['a bare list of features', [{ type: 'Feature', properties: null, geometry: LINE }]],
])('a route with %s is read', (_, file) => {
  expect(read(file).shapes.map(({ geometry }) => geometry)).toEqual([LINE]);
});

test('a name in a table of attributes is found, and an open outline is closed', () => {
  const name =
    '<ExtendedData><SchemaData><SimpleData name="NOMBRE">Zona 1</SimpleData></SchemaData></ExtendedData>';
  const ring = '<LinearRing><coordinates>-78,0 -77,0 -77,1</coordinates></LinearRing>';
  const [shape] = read(
    placemark(`${name}<Polygon><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon>`),
  ).shapes;
  expect(shape).toMatchObject({
    properties: { name: 'Zona 1' },
    geometry: {
      coordinates: [
        [
          [
            [-78, 0],
            [-77, 0],
            [-77, 1],
            [-78, 0],
          ],
        ],
      ],
    },
  });
});

test('a route with one bad point is left out and counted, not redrawn without it', () => {
  const broken = {
    type: 'LineString',
    coordinates: [
      [-78.6, -0.9],
      [null, -0.85],
      [-78.5, -0.8],
    ],
  };
  const { shapes, skipped } = read([point([-78, -1]), broken, { type: 'Feature', geometry: null }]);
  expect([shapes.length, skipped.unreadable]).toEqual([1, 2]);
});

test.each([
  ['nothing', ' \n', { code: 'empty' }],
  ['UTM metres', point([765400, 9896500]), { code: 'projected', sample: '765400, 9896500' }],
  ['latitude first', point([-0.93, -78.6]), { code: 'swapped', sample: '-0.93, -78.6' }],
  ['latitude first in Mexico', point([19.4, -99.1]), { code: 'swapped', sample: '19.4, -99.1' }],
  [
    'PSAD56 degrees',
    point([-78, -1], { crs: { properties: { name: 'urn:ogc:def:crs:EPSG::4248' } } }),
    { code: 'datum', name: 'EPSG:4248' },
  ],
  ['decimal commas', kmlLine('-78,6,-0,9 -78,5,-0,8'), { code: 'no-shapes' }],
  ['only a network link', LINK, { code: 'network-link' }],
  ['only a scanned map', '<kml><GroundOverlay/></kml>', { code: 'only-pictures' }],
  ['half a KML', KML.slice(0, 700), { code: 'cut-off' }],
  ['half a GeoJSON', GEOJSON.slice(0, 400), { code: 'cut-off' }],
  ['a stray tag', '<kml>\n<Placemark></Folder></kml>', { code: 'broken', line: 2 }],
  ['a shapefile', '\0\0\x27\x0a\0\0', { code: 'shapefile' }],
  ['TopoJSON', { type: 'Topology' }, { code: 'other-format' }],
  ['a GPX track', '<gpx/>', { code: 'other-format' }],
  ['a web page', '<html><body>Inicie sesión</body></html>', { code: 'not-a-map' }],
  ['other JSON', { name: 'x' }, { code: 'not-a-map' }],
])('a file with %s says so', (_, file, error) => expect(read(file)).toEqual({ error }));

test.each([
  ['a zipped shapefile', () => zip({ 'zonas.shp': 'x', 'zonas.dbf': 'x' }), 'shapefile'],
  ['a workbook', () => zip({ 'xl/workbook.xml': '<x/>' }), 'not-a-map'],
  ['half a KMZ', () => zip({ 'doc.kml': KML }).subarray(0, 300), 'broken-zip'],
])('%s says so', (_, bytes, code) => expect(readMap(bytes()).error.code).toBe(code));

test('a small KMZ that unzips past the limit is stopped, though it declares a small size', () => {
  const bytes = Buffer.from(zip({ 'doc.kml': ' '.repeat(21e6) }));
  bytes.writeUInt32LE(700, 22);
  bytes.writeUInt32LE(700, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(readMap(bytes)).toEqual({ error: { code: 'too-large', limit: 20 } });
});

test('a KMZ written as a stream, with its sizes after its data and pictures before its map, is read', () => {
  const parts = [];
  const stream = new Zip((_, part) => parts.push(part));
  const noise = Uint8Array.from(fc.sample(fc.nat(255), { seed: 5, numRuns: 10_000 }));
  for (const [name, bytes] of [
    ['images/icon.png', noise],
    ['doc.kml', strToU8(KML)],
  ]) {
    const entry = new ZipDeflate(name);
    stream.add(entry);
    entry.push(bytes, true);
  }
  stream.end();
  expect(readMap(Buffer.concat(parts))).toEqual(read(KML));
});

test("Python's NaN in a column and a database's padding in a name do no harm", () => {
  const feature = `{"properties":{"area":NaN,"name":"NaN 1\\u0000 "},"geometry":${JSON.stringify(LINE)}}`;
  expect(read(feature).shapes).toEqual([{ type: 'Feature', properties: { name: 'NaN 1' }, geometry: LINE }]);
});

describe('whatever the input, the result is an error or a layer that can be read back', () => {
  function check(bytes) {
    const result = readMap(bytes);
    if ('error' in result) expect(result.error.code).toBeTypeOf('string');
    else
      expect(parseAttachment(layerFile, writeLayer(result.shapes)).features).toHaveLength(
        result.shapes.length,
      );
  }
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...strToU8('0123456789-.,[] e')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.array(byte, { maxLength: 4 })), {
    minLength: 1,
    maxLength: 3,
  });

  test.each([
    ['KML', strToU8(KML)],
    ['GeoJSON', strToU8(GEOJSON)],
    ['KMZ', zip({ 'doc.kml': KML })],
  ])('damaged %s', (_, sample) => {
    const damage = (changes) => {
      const bytes = [...sample];
      for (const [at, cut, added] of changes) bytes.splice(at % bytes.length, cut, ...added);
      return Uint8Array.from(bytes);
    };
    fc.assert(fc.property(edits.map(damage), check), { seed: 5, numRuns: 1000 });
  });

  test('any JSON as coordinates and properties', () => {
    const nested = fc.letrec((tie) => ({
      each: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: -200, max: 200 }),
        fc.array(tie('each'), { maxLength: 5 }),
      ),
    })).each;
    const type = fc.constantFrom(
      'Point',
      'MultiPoint',
      'LineString',
      'MultiLineString',
      'Polygon',
      'MultiPolygon',
    );
    const geometry = fc.record({ type, coordinates: fc.oneof(nested, fc.jsonValue()) });
    const files = fc
      .record({ geometry, properties: fc.jsonValue() })
      .map((feature) => strToU8(JSON.stringify(feature)));
    fc.assert(fc.property(files, check), { seed: 5, numRuns: 1000 });
  });
});
