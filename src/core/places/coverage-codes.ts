/** Whether an alert's geocodes name a unit. */

export interface Geocode {
  /** CAP's `valueName`. */
  scheme: string;
  value: string;
}

/** National schemes. Each has two digits for a province, department or state, then the municipality's. */
const SCHEMES = [
  { country: 'CO', name: /divipola|\bdane\b/i, digits: 5 },
  { country: 'EC', name: /\b(dpa|inec)\b/i, digits: 4 },
  { country: 'MX', name: /inegi|cvegeo/i, digits: 5 },
];

function nationalScheme(scheme: string): (typeof SCHEMES)[number] | undefined {
  return SCHEMES.find(({ name }) => name.test(scheme.replaceAll('_', ' ')));
}

const ISO_3166 = /iso.?3166|iso\.org\/iso\/country/i;

/** A spreadsheet drops a leading zero. The code's length shows where it did. */
function restoreZero(code: string, digits: number): string {
  if (code.length <= 2) return code.padStart(2, '0');
  // Colombia's villages add three digits to the municipality's five; Ecuador's parishes add two to four.
  const lengths = digits === 4 ? [4, 6] : [5, 8, 9];
  return lengths.includes(code.length) ? code : `0${code}`;
}

/** The code as its scheme writes it: DIVIPOLA 5380 is 05380. Other schemes' codes are left alone. */
export function wholeCode({ scheme, value }: Geocode): string {
  const known = nationalScheme(scheme);
  return known && /^\d+$/.test(value) ? restoreZero(value, known.digits) : value;
}

/** The name under which a country's codes are written in CAP. */
export function schemeOf(country: string): string {
  return { CO: 'DIVIPOLA', EC: 'DPA', MX: 'INEGI' }[country] ?? `chaski:${country}`;
}

/** Undefined where the scheme is not known, or the unit has no code to compare. */
export function namesUnit(geocode: Geocode, unit: { country?: string; code?: string }): boolean | undefined {
  const { scheme, value } = geocode;
  if (!unit.country) return undefined;
  if (ISO_3166.test(scheme) && /^[A-Z]{2}(-|$)/.test(value)) {
    if (!value.startsWith(unit.country)) return false;
    return value.length === 2 ? true : undefined;
  }
  const known = nationalScheme(scheme);
  const country = known?.country ?? /^chaski:([A-Z]{2})$/.exec(scheme)?.[1];
  if (!country) return undefined;
  if (country !== unit.country) return false;
  if (!unit.code || !/^\d+$/.test(value)) return undefined;
  // A department is also written as a municipality of zeros: 05000.
  const theirs = known ? wholeCode(geocode).replace(/^(\d\d)0+$/, '$1') : value;
  const ours = wholeCode({ scheme, value: unit.code });
  return ours.startsWith(theirs) || theirs.startsWith(ours);
}
