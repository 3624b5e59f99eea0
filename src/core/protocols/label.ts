import * as z from 'zod/mini';

export const id = z.string().check(z.regex(/^[a-z0-9][a-zA-Z0-9-]*$/));
export const words = z.string().check(z.minLength(1));

/** Words of ours, in both languages of the app. A mandated wording is a `Wording`, and is never translated. */
export const label = z.object({ es: words, en: words });

export type Label = z.infer<typeof label>;
