import { decodeFirst, encode } from 'cborg';
import { fromBase64url, toBase64url, type Bytes } from './bytes';
import { ID_BYTES } from './ids';
import { LIMITS } from './limits';
import { CIRCLES, MODES, type Header } from './record';
import type { Refusal } from './refusal';

/** A record's payload to and from CBOR. docs/records.md gives it byte by byte. */

const VERSION = 1;
export const SIGNATURE_BYTES = 64;

const STRICT = {
  strict: true,
  allowIndefinite: false,
  allowUndefined: false,
  allowNaN: false,
  allowInfinity: false,
  allowBigInt: false,
  rejectDuplicateMapKeys: true,
};

export type Body = Record<string, unknown>;

export function toCbor(value: unknown): Bytes {
  // A copy, because cborg may answer with a view of a buffer that it shares.
  return new Uint8Array(encode(value, { ignoreUndefinedProperties: true }));
}

/** One CBOR value and nothing after it, or undefined. */
export function fromCbor(bytes: Uint8Array): unknown {
  try {
    const [value, rest] = decodeFirst(bytes, STRICT) as [unknown, Uint8Array];
    return rest.length === 0 && isTame(value, LIMITS.bodyDepth) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function encodePayload(header: Header, body: object): Bytes {
  const circle = CIRCLES.indexOf(header.circle);
  const named = [...header.to, ...header.readers].map(fromBase64url);
  const isEmpty = Object.values(body).every((value) => value === undefined);
  return toCbor([
    VERSION,
    header.code,
    fromBase64url(header.author),
    header.counter,
    header.time,
    header.offset,
    fromBase64url(header.unit),
    named.length > 0 ? [circle, ...named] : circle,
    MODES.indexOf(header.mode),
    header.about === null ? null : fromBase64url(header.about),
    ...(isEmpty ? [] : [body]),
  ]);
}

/** Reads `payload ‖ signature`, checking its form and nothing else. */
export function decodeRecord(bytes: Bytes): { header: Header; body: Body } | Refusal {
  if (bytes.length > LIMITS.recordBytes) return 'oversized';
  let items: unknown;
  let signature: Uint8Array;
  try {
    [items, signature] = decodeFirst(bytes, STRICT) as [unknown, Uint8Array];
  } catch (error) {
    const ranOut = error instanceof Error && /not enough|did not find any content/.test(error.message);
    return ranOut && bytes[1] === VERSION ? 'truncated' : 'malformed';
  }
  if (!Array.isArray(items) || !isCount(items[0])) return 'malformed';
  if (items[0] !== VERSION) return 'unknown-version';
  if (signature.length !== SIGNATURE_BYTES)
    return signature.length < SIGNATURE_BYTES ? 'truncated' : 'malformed';

  const header = readHeader(items);
  const body: unknown = items.length > 10 ? items[10] : {};
  return header && isMap(body) && isTame(body, LIMITS.bodyDepth) ? { header, body } : 'malformed';
}

function readHeader(items: unknown[]): Header | undefined {
  const [, code, author, counter, time, offset, unit, audience, modeNumber, about] = items;
  const [circleNumber, ...named] = (Array.isArray(audience) ? audience : [audience]) as unknown[];
  const circle = isCount(circleNumber) ? CIRCLES[circleNumber] : undefined;
  const mode = isCount(modeNumber) ? MODES[modeNumber] : undefined;
  const to = named.filter((each) => isId(each, ID_BYTES.unit));
  const readers = named.filter((each) => isId(each, ID_BYTES.key));

  if (!circle || !mode || to.length + readers.length < named.length) return undefined;
  if (!isCount(code) || !isCount(counter) || !isCount(time) || time > LIMITS.time) return undefined;
  if (!isOffset(offset) || !isId(author, ID_BYTES.key) || !isId(unit, ID_BYTES.unit)) return undefined;
  if (about !== null && !isId(about, ...Object.values(ID_BYTES))) return undefined;
  return {
    code,
    author: toBase64url(author),
    counter,
    time,
    offset,
    unit: toBase64url(unit),
    circle,
    to: to.map(toBase64url),
    readers: readers.map(toBase64url),
    mode,
    about: about === null ? null : toBase64url(about),
  };
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}

function isOffset(value: unknown): value is Header['offset'] {
  return (
    value === null || value === false || (Number.isInteger(value) && Math.abs(Number(value)) <= LIMITS.time)
  );
}

// By tag, not `instanceof`, so that bytes from another realm (a worker, a test's DOM) count too.
export function isBytes(value: unknown): value is Bytes {
  return Object.prototype.toString.call(value) === '[object Uint8Array]';
}

function isId(value: unknown, ...sizes: number[]): value is Bytes {
  return isBytes(value) && sizes.includes(value.length);
}

function isMap(value: unknown): value is Body {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isBytes(value);
}

/** Deep nesting would overflow the stack of whatever stores or shows it next, and no schema looks under `__proto__`. */
function isTame(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null || isBytes(value)) return true;
  return (
    depth > 0 &&
    Object.entries(value).every(([key, inner]) => key !== '__proto__' && isTame(inner, depth - 1))
  );
}
