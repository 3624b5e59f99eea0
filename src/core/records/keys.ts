import { fromBase64url, toBase64url, type Bytes } from './bytes';
import { keyIdOf, type KeyId } from './ids';

const CURVE = { name: 'ECDSA', namedCurve: 'P-256' };
const ALGORITHM = { name: 'ECDSA', hash: 'SHA-256' };

export interface Signer {
  key: KeyId;
  /** The uncompressed point, in base64url. */
  publicKey: string;
  privateKey: CryptoKey;
}

/** A phone's key cannot be exported. A server's can, because a backup must hold it. */
export async function generateSigner({ extractable = false } = {}): Promise<Signer> {
  const pair = await crypto.subtle.generateKey(CURVE, extractable, ['sign', 'verify']);
  const point = new Uint8Array(await crypto.subtle.exportKey('raw', pair.publicKey));
  return { key: await keyIdOf(point), publicKey: toBase64url(point), privateKey: pair.privateKey };
}

export async function sign(signer: Signer, message: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.sign(ALGORITHM, signer.privateKey, message));
}

// Importing a key costs more than checking a signature with it.
const imported = new Map<string, Promise<CryptoKey>>();
const MOST_IMPORTED = 20_000;

export async function verify(publicKey: string, signature: Bytes, message: Bytes): Promise<boolean> {
  try {
    let key = imported.get(publicKey);
    if (!key) {
      if (imported.size >= MOST_IMPORTED) imported.clear();
      key = crypto.subtle.importKey('raw', fromBase64url(publicKey), CURVE, false, ['verify']);
      imported.set(publicKey, key);
    }
    return await crypto.subtle.verify(ALGORITHM, await key, signature, message);
  } catch {
    return false; // Not a point on the curve.
  }
}
