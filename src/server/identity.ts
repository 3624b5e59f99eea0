import { randomBytes } from 'node:crypto';
import { generateSigner, type Signer } from '../core/records/keys';
import { lastingSetting, writeSetting } from './database/settings';
import type { Database } from './database/tables';

/** The server's secrets. They live in the database, so that a backup of it is the whole server. */
export interface Identity {
  signer: Signer;
  /** Authenticates challenges and tokens. */
  secret: string;
}

type SavedSigner = Omit<Signer, 'privateKey'> & { jwk: JsonWebKey };

async function newSigner(): Promise<string> {
  const { privateKey, ...names } = await generateSigner({ extractable: true });
  return JSON.stringify({ ...names, jwk: await crypto.subtle.exportKey('jwk', privateKey) });
}

const newSecret = (): string => randomBytes(32).toString('base64url');

/** Replaces both secrets. The earlier private key is not kept. */
export async function renewIdentity(db: Database): Promise<Identity> {
  await writeSetting(db, 'signer', await newSigner());
  await writeSetting(db, 'secret', newSecret());
  return loadIdentity(db);
}

export async function loadIdentity(db: Database): Promise<Identity> {
  const { jwk, ...names } = JSON.parse(await lastingSetting(db, 'signer', newSigner)) as SavedSigner;
  const curve = { name: 'ECDSA', namedCurve: 'P-256' };
  return {
    signer: { ...names, privateKey: await crypto.subtle.importKey('jwk', jwk, curve, false, ['sign']) },
    secret: await lastingSetting(db, 'secret', newSecret),
  };
}
