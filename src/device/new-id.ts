import { toBase64url } from '../core/records/bytes';
import { ID_BYTES, type Id } from '../core/records/ids';

/** An opaque id for a new thing that records will be about: a contact, a sector, a run of a drill. */
export function newId(): Id {
  return toBase64url(crypto.getRandomValues(new Uint8Array(ID_BYTES.record)));
}
