/** A point as people type it or paste it: decimal degrees, degrees and minutes, or a map's link. */

export type TypedPoint = [lat: number, lon: number] | { error: 'unreadable' | 'projected' | 'swapped' };

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = String.raw`(-?)(${NUMBER})(?: ?°(?: ?(${NUMBER}) ?'(?: ?(${NUMBER}) ?"?)?)?)?`;
const SEPARATOR = '(?: ?[,;/] ?| )';
/** O is for oeste. */
const FORMS = [
  String.raw`()${ANGLE}(?: ?([NSEWO]))?${SEPARATOR}()${ANGLE}(?: ?([NSEWO]))?`,
  String.raw`([NSEWO]) ?${ANGLE}()${SEPARATOR}([NSEWO]) ?${ANGLE}()`,
].map((form) => new RegExp(`^${form}$`));

/** In a link, a place's own pin comes before the middle of the view. */
const LINKS = [/!3d(-?[\d.]+)!4d(-?[\d.]+)/, /(?:geo:|[?&](?:q|ll|query)=|@)(-?[\d.]+)(?:,|%2C)(-?[\d.]+)/i];

function tidy(typed: string): string {
  const linked = LINKS.map((link) => link.exec(typed)).find(Boolean);
  return (linked ? `${linked[1]} ${linked[2]}` : typed)
    .toUpperCase()
    .replace(/LAT(ITUDE?)?[.:]?|LONG?(ITUDE?)?[.:]?|[()+]/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/\s+/g, ' ')
    .replaceAll('- ', '-')
    .trim();
}

function angleOf(groups: (string | undefined)[]): { value: number; side: string } {
  const [before = '', minus, ...rest] = groups;
  const side = before + (rest[3] ?? '');
  const [degrees = 0, minutes = 0, seconds = 0] = rest
    .slice(0, 3)
    .map((part = '0') => Number(part.replace(',', '.')));
  const size = minutes < 60 && seconds < 60 ? degrees + minutes / 60 + seconds / 3600 : NaN;
  return { value: minus || /[SWO]/.test(side) ? -size : size, side };
}

export function readCoordinates(typed: string): TypedPoint {
  const text = tidy(typed.slice(0, 2000));
  if (/(^|[^.,\d])\d{6,8}\b/.test(text)) return { error: 'projected' };
  // One number with a decimal comma is half a point, and not two whole degrees.
  const match = /^-?\d+,\d+$/.test(text) ? undefined : FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!match) return { error: 'unreadable' };
  const [first, second] = [angleOf(match.slice(1, 7)), angleOf(match.slice(7))];
  const [lat, lon] = /[EWO]/.test(first.side) ? [second, first] : [first, second];
  if (/[EWO]/.test(lat.side) || /[NS]/.test(lon.side)) return { error: 'unreadable' };
  if (lat.value < -60 && lat.value >= -180 && Math.abs(lon.value) < 35) return { error: 'swapped' };
  if (!(Math.abs(lat.value) <= 90 && Math.abs(lon.value) <= 180)) return { error: 'unreadable' };
  return [Number(lat.value.toFixed(5)), Number(lon.value.toFixed(5))];
}

export function writeCoordinates(point: readonly [number, number] | undefined): string {
  return point?.map((degrees) => degrees.toFixed(5)).join(', ') ?? '';
}
