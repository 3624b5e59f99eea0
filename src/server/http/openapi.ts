import * as z from 'zod/mini';
import { CBOR_TYPE, errorReply } from '../../core/sync/wire';
import type { Route } from './route';

type Schema = z.core.JSONSchema.BaseSchema;

/** A byte string of CBOR has no JSON Schema, and is left open. */
function schemaOf(type: z.ZodMiniType, io: 'input' | 'output' = 'input'): Schema {
  return { ...z.toJSONSchema(type, { io, unrepresentable: 'any' }), $schema: undefined };
}

function contentOf({ format }: Route, type: z.ZodMiniType): object {
  return { [format === 'cbor' ? CBOR_TYPE : 'application/json']: { schema: schemaOf(type) } };
}

function operationOf(route: Route): object {
  const { method, path, summary, least, format, params, request, reply } = route;
  const { properties = {}, required = [] } = params ? schemaOf(params, 'output') : {};
  const parameters = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: path.split('/').includes(`:${name}`) ? 'path' : 'query',
    required: required.includes(name),
    schema,
  }));
  const raw = format === 'bytes' && method !== 'GET' ? { 'application/octet-stream': {} } : undefined;
  const content = request ? contentOf(route, request) : raw;
  return {
    summary,
    ...(least !== 'anyone' && {
      description: `Takes the role ${least} or above.`,
      security: [{ token: [] }],
    }),
    ...(parameters.length > 0 && { parameters }),
    ...(content && { requestBody: { required: true, content } }),
    responses: {
      200: { description: 'Success', ...(reply && { content: contentOf(route, reply) }) },
      default: { $ref: '#/components/responses/refusal' },
    },
  };
}

/** OpenAPI 3.1, made from the very schemas that check each request. */
export function describeApi(routes: readonly Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[route.method.toLowerCase()] = operationOf(route);
  }
  const refusal = {
    description: 'A refusal',
    content: { 'application/json': { schema: schemaOf(errorReply) } },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Chaski', version: '1', license: { name: 'MIT', identifier: 'MIT' } },
    paths,
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } }, responses: { refusal } },
  };
}
