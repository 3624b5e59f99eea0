import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { en } from 'zod/locales';
import type * as z from 'zod/mini';
import { utf8, type Bytes } from '../../core/records/bytes';
import { fromCbor, toCbor } from '../../core/records/codec';
import { CBOR_TYPE } from '../../core/sync/wire';
import { isAtLeast, type Role } from '../../core/trust/roles';
import type { Member } from '../../core/trust/roster';
import type { Context } from '../context';
import { Failure } from '../failure';
import { SERVER_LIMITS } from '../limits';
import { activeMember, holderOf } from '../members/tokens';
import { accepts, readBody } from './body';
import type { Http, Route } from './route';

/** Does what a route's row says: checks the caller, reads the request, runs the handler, writes the reply. */
export async function dispatch(context: Context, route: Route, http: Http): Promise<Response> {
  const authorise = (): Member | undefined =>
    route.least === 'anyone' ? undefined : authenticate(context, http, route.least);
  authorise();
  const params = route.params && checked(route.params, { ...http.req.query(), ...http.req.param() });
  const bytes = route.method === 'GET' ? undefined : await readBody(http.env.incoming);
  const body = route.request && bytes ? checked(route.request, decode(route, bytes)) : bytes;

  // Once more, because a slow body can outlast a revocation.
  const reply = await route.handle({ context, caller: authorise(), body, params, http });
  if (reply instanceof Response) return reply;
  return route.format === 'cbor'
    ? send(http, toCbor(reply), CBOR_TYPE)
    : send(http, utf8(JSON.stringify(reply)), 'application/json');
}

function authenticate(context: Context, http: Http, least: Role): Member {
  const [, token = ''] = /^Bearer +(.+)$/i.exec(http.req.header('authorization') ?? '') ?? [];
  const key = holderOf(context, 'token', token);
  if (!key) throw new Failure('unauthorized', 'The bearer token is missing, wrong or expired.');
  const member = activeMember(context.log.roster, key);
  context.lastContacts.note(key, context.clock.now());
  if (!isAtLeast(member.role, least))
    throw new Failure('forbidden', `This takes the role ${least} or above.`);
  return member;
}

function decode({ format }: Route, bytes: Bytes): unknown {
  if (format === 'cbor') {
    const value = fromCbor(bytes);
    if (value === undefined) throw new Failure('bad-request', 'The body is not valid CBOR.');
    return value;
  }
  try {
    return bytes.length === 0 ? {} : JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Failure('bad-request', 'The body is not valid JSON.');
  }
}

const inEnglish = { error: en().localeError };

function checked<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const result = schema.safeParse(value, inEnglish);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const code = issue?.code === 'too_big' && issue.origin === 'array' ? 'too-large' : 'bad-request';
  throw new Failure(code, `${issue?.path.join('.') || 'body'}: ${issue?.message}`);
}

async function send(http: Http, bytes: Bytes, type: string): Promise<Response> {
  const headers = { 'content-type': type, ...(http.req.method === 'GET' && { 'cache-control': 'no-store' }) };
  if (!accepts(http, 'gzip') || bytes.length < SERVER_LIMITS.compressFromBytes)
    return http.body(bytes, 200, headers);
  return http.body(await promisify(gzip)(bytes), 200, { ...headers, 'content-encoding': 'gzip' });
}
