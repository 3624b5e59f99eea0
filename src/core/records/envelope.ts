import { concat, type Bytes } from './bytes';
import { KINDS, kindNamed, type BodyOf, type DetailsOf, type Kind, type KindName } from './catalogue';
import { decodeRecord, encodePayload, fromCbor, SIGNATURE_BYTES, toCbor } from './codec';
import { commonFields } from './fields';
import { hashOf, type Id } from './ids';
import { sign, verify, type Signer } from './keys';
import { LIMITS } from './limits';
import type { AnyRecord, Header, Parcel } from './record';
import type { Refusal } from './refusal';

/** What an author decides about a record. Left out, it is real and for its kind's usual readers. */
export type Draft<K extends KindName = KindName> = {
  [Name in K]: Partial<Pick<Header, 'unit' | 'circle' | 'to' | 'readers' | 'mode' | 'about'>> & {
    kind: Name;
    body: BodyOf<Name>;
    details?: DetailsOf<Name>;
  };
}[K];

/** What the author's device adds. `salt` is 16 random bytes, needed only by a draft with details. */
export type Stamp = Pick<Header, 'counter' | 'time' | 'offset' | 'unit'> & { salt?: Bytes };

/** Signs a draft. Nothing here checks it: `open` and `examine` do, as for a record from anywhere else. */
export async function seal(draft: Draft, stamp: Stamp, signer: Signer): Promise<Parcel> {
  const kind: Kind = KINDS[draft.kind];
  const header: Header = {
    code: kind.code,
    author: signer.key,
    counter: stamp.counter,
    time: stamp.time,
    offset: stamp.offset,
    unit: draft.unit ?? stamp.unit,
    circle: draft.circle ?? kind.circle,
    to: draft.to ?? [],
    readers: draft.readers ?? [],
    mode: draft.mode ?? 'real',
    about: draft.about ?? null,
  };
  const details: unknown = draft.details;
  // Without a salt, a guessed phone number could be checked against the hash after its erasure.
  if (details && !stamp.salt) throw new Error('A record with details needs a salt.');
  const sidecar = details ? toCbor([stamp.salt, details]) : undefined;
  const payload = encodePayload(header, { ...draft.body, details: sidecar && (await hashOf(sidecar)) });
  return { bytes: concat([payload, await sign(signer, payload)]), ...(sidecar && { sidecar }) };
}

/** The signature is left out, because anyone can turn a valid ECDSA signature into another. */
export function idOf(bytes: Bytes): Promise<Id> {
  return hashOf(bytes.subarray(0, -SIGNATURE_BYTES));
}

/**
 * Reads a record without asking who signed it. A body that this version cannot make sense of gives the kind
 * `unknown`. Details that do not match their hash are left behind; the record stands without them.
 */
export async function open({ bytes, sidecar }: Parcel): Promise<AnyRecord | Refusal> {
  if (sidecar && sidecar.length > LIMITS.detailsBytes) return 'oversized';
  const decoded = decodeRecord(bytes);
  if (typeof decoded === 'string') return decoded;
  const { header, body } = decoded;
  if (!commonFields.safeParse(body).success) return 'invalid-body';

  // Copies: a view would drag the whole batch that it came in into storage.
  const record = { ...header, id: await idOf(bytes), bytes: new Uint8Array(bytes), body };
  const matching = sidecar &&
    body.details === (await hashOf(sidecar)) && { sidecar: new Uint8Array(sidecar) };
  const name = kindNamed(header.code);
  const kind: Kind | undefined = name && KINDS[name];
  if (!kind?.body.safeParse(body).success) return { ...record, ...matching, kind: 'unknown' };

  const salted = matching ? fromCbor(matching.sidecar) : undefined;
  const details = Array.isArray(salted) ? kind.details?.safeParse(salted[1]).data : undefined;
  return { ...record, ...matching, ...(details && { details }), kind: name } as AnyRecord;
}

export function isSignedBy({ bytes }: Parcel, publicKey: string): Promise<boolean> {
  return verify(publicKey, bytes.subarray(-SIGNATURE_BYTES), bytes.subarray(0, -SIGNATURE_BYTES));
}
