import type * as z from 'zod/mini';
import { toBase64url } from '../core/records/bytes';
import { sign } from '../core/records/keys';
import { challengeReply, errorReply, tokenProof, tokenReply } from '../core/sync/wire';
import { lineage } from '../core/trust/tree';
import type { ServerLink } from './database';
import { ServerError } from './errors';
import type { Phone } from './phone';
import { recordsOfKind } from './read';
import { readSelf } from './self';

/** Requests to the server. Every failure is a `ServerError`, and none of them touches what the phone holds. */

export interface Call {
  method?: string;
  headers?: Record<string, string>;
  body?: BodyInit;
  /** Ends the request, in place of the phone's patience. */
  signal?: AbortSignal;
}

async function send(phone: Phone, url: string, call: Call): Promise<Response> {
  let { signal } = call;
  if (!signal) {
    // Never cancelled, so that it also ends a body that stalls. `AbortSignal.timeout` is too new for old phones.
    const controller = new AbortController();
    setTimeout(() => controller.abort(), phone.patience);
    signal = controller.signal;
  }
  const response = await phone.fetch(url, { ...call, signal, credentials: 'omit' }).catch(unreachable);
  if (response.ok) return response;
  const refusal = errorReply.safeParse(await response.json().catch(() => undefined)).data;
  // A proxy's 401 or 502 is not the server's word.
  throw refusal
    ? new ServerError(refusal.error, refusal.message)
    : new ServerError('unreachable', `HTTP ${response.status}`);
}

export function unreachable(error: unknown): never {
  throw new ServerError('unreachable', error instanceof Error ? error.message : undefined);
}

/** Checks a reply's shape, because a captive portal answers anything with status 200. */
export function expect<T>(schema: z.ZodMiniType<T>, reply: unknown): T {
  const result = schema.safeParse(reply);
  if (!result.success) throw new ServerError('not-chaski');
  return result.data;
}

function json(method: string, body: unknown): Call {
  if (body === undefined) return { method };
  return { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}

export async function readJson<T>(response: Response, schema: z.ZodMiniType<T>): Promise<T> {
  return expect(schema, await response.json().catch(() => undefined));
}

/** A JSON request that needs no token. */
export async function post<T>(phone: Phone, url: string, body: unknown, reply: z.ZodMiniType<T>): Promise<T> {
  return readJson(await send(phone, url, json('POST', body)), reply);
}

/** A request to this phone's server as its member. The token is got, and renewed, silently. */
export async function request(phone: Phone, path: string, call: Call = {}): Promise<Response> {
  const [server, token] = await Promise.all([phone.db.get('server'), phone.db.get('token')]);
  if (!server) throw new ServerError('no-server');
  const as = (bearer: string): Promise<Response> =>
    send(phone, server.url + path, {
      ...call,
      headers: { ...call.headers, authorization: `Bearer ${bearer}` },
    });
  try {
    if (token) return await as(token);
  } catch (error) {
    if (!isCode(error, 'unauthorized', 'unknown-device')) throw error;
  }
  return as(await signIn(phone, server));
}

/** The same, in JSON: `api(phone, 'POST /api/units', reply, body)`. */
export async function api<T>(
  phone: Phone,
  route: `${string} /${string}`,
  reply: z.ZodMiniType<T>,
  body?: unknown,
): Promise<T> {
  const [method = '', path = ''] = route.split(' ');
  return readJson(await request(phone, path, json(method, body)), reply);
}

export function isCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof ServerError && codes.includes(error.code);
}

async function signIn(phone: Phone, server: ServerLink): Promise<string> {
  const signer = await phone.db.get('signer');
  if (!signer) throw new ServerError('no-server');
  const ask = async (credentials?: string[]): Promise<{ token: string }> => {
    const { challenge } = await post(
      phone,
      `${server.url}/api/challenge`,
      { key: signer.key },
      challengeReply,
    );
    const signature = toBase64url(await sign(signer, tokenProof(server.key, challenge)));
    return post(
      phone,
      `${server.url}/api/token`,
      { key: signer.key, challenge, signature, credentials },
      tokenReply,
    );
  };
  const { token } = await ask().catch(async (error: unknown) => {
    if (!isCode(error, 'unknown-device')) throw error;
    return ask(await credentialsOf(phone));
  });
  await phone.db.set('token', token);
  return token;
}

/** The server's own records that place this member, for a server restored from before the member joined. */
async function credentialsOf(phone: Phone): Promise<string[]> {
  const self = await readSelf(phone);
  if (!self) return [];
  const subjects = [self.key, ...lineage(self.roster, self.unit.id)];
  const records = await recordsOfKind(phone, 'successor', 'unit', 'membership', 'adoption');
  const isCurrent = (record: (typeof records)[number]): boolean =>
    record.kind !== 'unit' || record.body.version === self.roster.units.get(record.unit)?.version;
  return records
    .filter(
      (record) => record.kind === 'successor' || (subjects.includes(record.about ?? '') && isCurrent(record)),
    )
    .map(({ bytes }) => toBase64url(bytes));
}
