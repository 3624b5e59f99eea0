import { wholeCode } from '../../core/places/coverage-codes';
import { closed, crossesItself, isLatLon, type LatLon } from '../../core/places/geometry';
import { childrenOf, childText, textOf, type XmlElement } from '../xml';
import type { CapArea, NamedValue, Warn } from './message';

/** CAP 1.1 and 1.2 nest a name and a value; 1.0 writes `name=value`. */
export function readNamedValues(parent: XmlElement, tag: string): NamedValue[] {
  return childrenOf(parent, tag).flatMap((element) => {
    const names = childrenOf(element, 'valueName').map(textOf);
    const values = childrenOf(element, 'value').map(textOf);
    if (values.length > 0) return values.map((value, i) => ({ name: names[i] ?? names[0] ?? '', value }));
    const [name = '', ...rest] = textOf(element).split('=');
    return rest.length > 0 ? [{ name: name.trim(), value: rest.join('=').trim() }] : [];
  });
}

/** Undefined unless the text is all numbers, however they are separated. */
function numbersIn(text: string): number[] | undefined {
  const numbers = text
    // Decimal commas, from a Spanish locale: -0,93,-78,61.
    .replace(/(^|\s)(-?\d{1,3}),(\d+),(-?\d{1,3}),(\d+)(?=\s|$)/g, '$1$2.$3,$4.$5')
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

const swap = ([lat, lon]: LatLon): LatLon => [lon, lat];

/** The points as they may have been meant: none if they are not on Earth, two readings if it is unclear. */
function readingsOf(points: LatLon[], warn: Warn): LatLon[][] {
  const swapped = points.map(swap);
  // Some publishers count longitude on past 180.
  const wrapped = points.map(([lat, lon]): LatLon => [
    lat,
    Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon,
  ]);
  const asWritten = wrapped.every(isLatLon) ? [wrapped] : [];
  // With longitude first, most of our region is a valid place too: in Antarctica.
  const antarctic = points.every(([lat, lon]) => lat < -66 && lon > -20 && lon < 33);
  if ((asWritten.length > 0 && !antarctic) || !swapped.every(isLatLon)) return asWritten;
  warn({ code: 'swapped-coordinates' });
  return [...asWritten, swapped];
}

function pointsIn(text: string): LatLon[] {
  // KML's habit: a third number, the altitude, with every point.
  const withAltitude = text.split(/\s+/).every((point) => point.split(',').filter(Boolean).length === 3);
  const step = withAltitude ? 3 : 2;
  const numbers = numbersIn(text) ?? [];
  if (numbers.length % step !== 0) return [];
  return numbers.flatMap((lat, i): LatLon[] => (i % step === 0 ? [[lat, numbers[i + 1] ?? NaN]] : []));
}

function addPolygon(area: CapArea, text: string, warn: Warn): boolean {
  const doubt: Warn = (warning) => {
    area.doubtful = true;
    warn(warning);
  };
  const written = pointsIn(text);
  const readings = written.length > 0 ? readingsOf(written, doubt) : [];
  for (const points of readings) {
    const ring = closed(points);
    if (ring.length < 4) {
      warn({ code: 'short-polygon' });
      area.circles.push(...points.map((centre) => ({ centre, radiusKm: 0 })));
      continue;
    }
    if (ring.length > points.length) doubt({ code: 'open-polygon' });
    if (crossesItself(ring)) doubt({ code: 'self-crossing-polygon' });
    area.polygons.push(ring);
  }
  return readings.length > 0;
}

function addCircle(area: CapArea, text: string, warn: Warn): boolean {
  const [lat, lon, radiusKm = 0, extra] = numbersIn(text.replace(/km$/i, '')) ?? [];
  if (lat === undefined || lon === undefined || radiusKm < 0 || extra !== undefined) return false;
  const centres = readingsOf([[lat, lon]], warn).flat();
  area.circles.push(...centres.map((centre) => ({ centre, radiusKm })));
  return centres.length > 0;
}

export function readArea(element: XmlElement, warn: Warn): CapArea {
  const geocodes = readNamedValues(element, 'geocode').flatMap(({ name: scheme, value: list }) =>
    // One value may list many numeric codes.
    (/^[\d\s,;]*$/.test(list) ? list.split(/[\s,;]+/).filter(Boolean) : [list]).map((written) => {
      const value = wholeCode({ scheme, value: written });
      if (value !== written) warn({ code: 'code-without-zero', value });
      return { scheme, value };
    }),
  );
  const area: CapArea = { description: childText(element, 'areaDesc'), polygons: [], circles: [], geocodes };
  for (const [tag, add] of Object.entries({ polygon: addPolygon, circle: addCircle })) {
    for (const text of childrenOf(element, tag).map(textOf).filter(Boolean)) {
      if (add(area, text, warn)) continue;
      area.incomplete = true;
      warn({ code: 'unreadable-shape', value: text.slice(0, 40) });
    }
  }
  return area;
}
