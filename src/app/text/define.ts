import i18next from 'i18next';
import { spoken } from './language';

type Singular<Key> = Key extends `${infer Stem}_${'zero' | 'one' | 'other'}` ? Stem : Key;

/** The dotted paths of a locale file, with the forms of a plural as one key. */
export type TextKey<Texts> = {
  [Key in keyof Texts & string]: Texts[Key] extends string ? Singular<Key> : `${Key}.${TextKey<Texts[Key]>}`;
}[keyof Texts & string];

export type Translate<Texts> = (key: TextKey<Texts>, values?: Record<string, string | number>) => string;

/**
 * Declares the namespace `locales/{es,en}/<namespace>.json` and returns its `t`. Call `t` while drawing,
 * never at a module's top level: the app is drawn afresh when the language changes.
 */
export function defineText<Texts extends object>(namespace: string, spanish: Texts): Translate<Texts> {
  i18next.addResourceBundle('es', namespace, spanish);
  return (key, values) => {
    const count = typeof values?.count === 'number' ? values.count : undefined;
    // Spanish has a third plural form, for exact millions, which reads well enough as `other`.
    const keys: string[] = [key, `${key}_other`];
    return i18next.t(keys, { lng: spoken(), ns: namespace, count, replace: values });
  };
}
