import { fromBase64url, toBase64url } from '../../core/records/bytes';
import { isSignedBy, open } from '../../core/records/envelope';
import { keyIdOf } from '../../core/records/ids';
import type { RecordOf } from '../../core/records/record';
import { findRecords } from '../sms/find';

/** A lone phone's card: its own `device` record. It is no link, since trust is given face to face. */

const PREFIX = 'CHASKI:PHONE:';
export type Card = RecordOf<'device'>;

export function cardText({ bytes }: Card): string {
  return PREFIX + toBase64url(bytes);
}

/** Undefined for any other text, and for a card that the key in it did not sign. */
export async function readCard(text: string): Promise<Card | undefined> {
  const [parcel] = text.trimStart().startsWith(PREFIX) ? findRecords(text) : [];
  const record = parcel && (await open(parcel));
  if (typeof record !== 'object' || record.kind !== 'device') return undefined;
  const { publicKey } = record.body;
  const isOwn = (await keyIdOf(fromBase64url(publicKey))) === record.author;
  return isOwn && (await isSignedBy(record, publicKey)) ? record : undefined;
}

/** Eight digits of a key id, for two people to compare aloud. */
export function checkDigits(key: string): string {
  const digits = new DataView(fromBase64url(key).buffer).getUint32(0) % 1e8;
  return String(digits)
    .padStart(8, '0')
    .replace(/^\d{4}/, '$& ');
}
