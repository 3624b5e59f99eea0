import 'fake-indexeddb/auto';
import { gunzipSync, gzipSync } from 'node:zlib';

/** A phone's IndexedDB as a file, and back. Dexie takes no part, so that its upgrades run on what was really stored. */

const CURVE = { name: 'ECDSA', namedCurve: 'P-256' };

const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function mapValues(value, convert) {
  if (Array.isArray(value)) return Promise.all(value.map(convert));
  if (typeof value !== 'object' || value === null) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new Error(`Cannot freeze a ${value}`);
  const entries = Object.entries(value).map(async ([key, each]) => [key, await convert(each)]);
  return Object.fromEntries(await Promise.all(entries));
}

async function toJson(value) {
  if (value === undefined) return { $undefined: true };
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('base64') };
  if (value instanceof CryptoKey) return { $key: await crypto.subtle.exportKey('jwk', value) };
  return mapValues(value, toJson);
}

async function fromJson(value) {
  if (value?.$undefined) return undefined;
  if (value?.$bytes !== undefined) return new Uint8Array(Buffer.from(value.$bytes, 'base64'));
  if (value?.$key) return crypto.subtle.importKey('jwk', value.$key, CURVE, false, ['sign']);
  return mapValues(value, fromJson);
}

export async function dumpStores(name: string): Promise<Buffer> {
  const db = await done(indexedDB.open(name));
  const stores = [];
  for (const storeName of db.objectStoreNames) {
    const store = db.transaction(storeName).objectStore(storeName);
    const indexes = [...store.indexNames].map((indexName) => {
      const { keyPath, unique, multiEntry } = store.index(indexName);
      return { name: indexName, keyPath, unique, multiEntry };
    });
    const { keyPath, autoIncrement } = store;
    stores.push({ name: storeName, keyPath, autoIncrement, indexes, rows: await done(store.getAll()) });
  }
  db.close();
  return gzipSync(JSON.stringify(await toJson({ version: db.version, stores })));
}

export async function loadStores(name: string, file: Uint8Array): Promise<void> {
  const { version, stores } = await fromJson(JSON.parse(gunzipSync(file).toString()));
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const { name: storeName, indexes, rows, ...options } of stores) {
      const store = request.result.createObjectStore(storeName, options);
      for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
      for (const row of rows) store.add(row);
    }
  };
  (await done(request)).close();
}
