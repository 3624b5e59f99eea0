/**
 * Measures what each reach misses, for units that give a point and no boundary.
 * Usage: npx tsx scripts/reach.ts FOLDER, a folder with ec-adm2.topojson and co-adm2.topojson.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { feature } from 'topojson-client';
import { coverageOf, type Territory } from '../src/core/places/coverage';
import { type GazetteerFile, municipalities } from '../src/core/places/gazetteer';
import { distanceKm, type LatLon } from '../src/core/places/geometry';

const REACHES_KM = [0, 10, 15, 20, 25, 30, 40, 50, 75];
const ALERT_RADII_KM = [10, 25, 50, 100];

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder that holds the boundaries.');

function unitsOf(folder: string, country: string) {
  const topology = JSON.parse(readFileSync(join(folder, `${country.toLowerCase()}-adm2.topojson`), 'utf8'));
  const shapes = feature(topology, topology.objects.units) as unknown as FeatureCollection<
    Polygon | MultiPolygon
  >;
  const file: GazetteerFile = JSON.parse(
    readFileSync(join(import.meta.dirname, `../public/places/${country}.json`), 'utf8'),
  );
  const points = new Map(municipalities(file).map(({ code, point }) => [code, point]));
  return shapes.features.map(({ geometry: boundary, properties }) => {
    const polygons = boundary.type === 'Polygon' ? [boundary.coordinates] : boundary.coordinates;
    const corners = polygons.flat(2).map(([lon = 0, lat = 0]): LatLon => [lat, lon]);
    const point = points.get(properties?.code);
    const extentKm = point ? Math.max(...corners.map((corner) => distanceKm(point, corner))) : 0;
    return { boundary, corners, point, extentKm };
  });
}

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)} %`;

for (const country of ['EC', 'CO']) {
  const all = unitsOf(folder, country);
  const units = all.flatMap(({ point, ...unit }) => (point ? [{ ...unit, point }] : []));
  // Alerts centred on borders, one place for each municipality, so that none favours a unit's own point.
  const circles = all.flatMap(({ corners }) =>
    ALERT_RADII_KM.map((radiusKm) => ({
      centre: corners[corners.length >> 1] ?? ([0, 0] as const),
      radiusKm,
    })),
  );
  const tallies = REACHES_KM.map((reachKm) => ({ reachKm, missed: 0, told: 0, needless: 0 }));
  let overlaps = 0;
  for (const circle of circles) {
    const coverage = (unit: Territory) =>
      coverageOf([{ polygons: [], circles: [circle], geocodes: [] }], unit);
    for (const { boundary, point, extentKm } of units) {
      const gapKm = distanceKm(point, circle.centre) - circle.radiusKm;
      if (gapKm > Math.max(extentKm, ...REACHES_KM)) continue;
      const overlap = gapKm <= extentKm && coverage({ boundary }) === 'inside';
      if (overlap) overlaps++;
      for (const tally of tallies) {
        const told = coverage({ point, reachKm: tally.reachKm }) !== 'outside';
        if (told) tally.told++;
        if (overlap && !told) tally.missed++;
        if (told && !overlap) tally.needless++;
      }
    }
  }
  console.log(
    `${country}: ${units.length} of ${all.length} municipalities have a point; ${circles.length} alerts; ${overlaps} overlaps`,
  );
  console.table(
    tallies.map(({ reachKm, missed, told, needless }) => ({
      reachKm,
      missed,
      'of the overlaps': percent(missed, overlaps),
      'told needlessly': percent(needless, told),
    })),
  );
}
