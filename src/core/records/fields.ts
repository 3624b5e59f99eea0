import * as z from 'zod/mini';
import { LIMITS } from './limits';

/** The parts that record bodies are made of. */

export const id = z.string().check(z.regex(/^[\w-]{16}$/));
export const unitId = z.string().check(z.regex(/^[\w-]{8}$/));
export const keyId = z.string().check(z.regex(/^[\w-]{12}$/));
/** An uncompressed P-256 point, in base64url. */
export const publicKey = z.string().check(z.regex(/^B[\w-]{86}$/));

export const line = z.string().check(z.maxLength(LIMITS.line));
export const text = z.string().check(z.maxLength(LIMITS.text));
export const seconds = z.int().check(z.gte(0), z.lte(LIMITS.time));
export const count = z.int().check(z.gte(0));
export const flag = z.optional(z.boolean());
export const links = z.array(id).check(z.maxLength(LIMITS.links));

/** Latitude, longitude. */
export const point = z.tuple([
  z.number().check(z.gte(-90), z.lte(90)),
  z.number().check(z.gte(-180), z.lte(180)),
]);

/** An attachment. A `lazy` one is fetched only when someone opens it. */
const file = z.object({ hash: id, size: count.check(z.lte(LIMITS.fileBytes)), lazy: flag });
export type FileRef = z.infer<typeof file>;

/** Fields that mean the same in the body of every kind, known or not. */
export const commonFields = z.object({
  /** The records that this one corrects. */
  replaces: z.optional(links),
  /** The correction leaves nothing in their place. */
  withdrawn: flag,
  /** The hash of the erasable details that travel beside the record. */
  details: z.optional(id),
  files: z.optional(z.array(file).check(z.maxLength(16))),
});
export type CommonFields = z.infer<typeof commonFields>;
