import { toBase64url, utf8, type Bytes } from './bytes';

/** Ids are bytes in a header and base64url everywhere else. Each size is a multiple of 3, so each has one spelling. */
export const ID_BYTES = { record: 12, key: 9, unit: 6 } as const;

/** Names a record, an attachment, a pack's version, or a thing that records are about. */
export type Id = string;
export type KeyId = string;
export type UnitId = string;

async function digest(bytes: Bytes, size: number): Promise<string> {
  return toBase64url(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, size));
}

export function hashOf(bytes: Bytes): Promise<Id> {
  return digest(bytes, ID_BYTES.record);
}

export function keyIdOf(publicKey: Bytes): Promise<KeyId> {
  return digest(publicKey, ID_BYTES.key);
}

/** An id that every device works out alike, such as that of a CAP message from its sender and identifier. */
export function nameOf(...parts: string[]): Promise<Id> {
  return hashOf(utf8(JSON.stringify(parts)));
}

/** A phone's self-made unit is named after its key, so no other phone can claim it. */
export function ownUnitOf(key: KeyId): UnitId {
  return key.slice(0, (ID_BYTES.unit / 3) * 4);
}
