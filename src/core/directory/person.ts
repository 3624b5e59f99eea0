import * as z from 'zod/mini';

export const phoneSchema = z.object({
  /** E.164, or a short number such as 911, or, when `doubtful`, the text as it was written. */
  number: z.string().check(z.minLength(1)),
  extension: z.optional(z.string()),
  doubtful: z.optional(z.boolean()),
});
export type Phone = z.infer<typeof phoneSchema>;

/** The details of a contact, who may be a person or an institution's switchboard. */
export const personSchema = z.object({
  name: z.string().check(z.minLength(1)),
  role: z.optional(z.string()),
  institution: z.optional(z.string()),
  /** In the order in which to try them. */
  phones: z.array(phoneSchema),
  callSign: z.optional(z.string()),
  email: z.optional(z.string()),
  note: z.optional(z.string()),
});
export type Person = z.infer<typeof personSchema>;

/**
 * A contact as a file lists it. Files give the deputy by name; that stays out of `Person`, so that erasing
 * someone does not leave their name in another's details.
 */
export type Listing = Person & { deputy?: string };

export const EMAIL = /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/;

export const OPTIONAL_TEXTS = ['role', 'institution', 'callSign', 'email', 'deputy', 'note'] as const;

/** A phone on one line, in a form that `parsePhones` reads back. */
export function phoneText({ number, extension }: Phone): string {
  return extension ? `${number} ext. ${extension}` : number;
}

export function distinctPhones(phones: readonly Phone[]): Phone[] {
  return [...new Map(phones.map((phone) => [phoneText(phone), phone])).values()];
}
