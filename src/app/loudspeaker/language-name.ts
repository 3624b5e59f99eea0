import { isSpanish } from '../../core/community/voices';
import { fold } from '../../core/text/search';
import { t } from './text';

export const KICHWA = 'qu-EC';

/** Any other language goes by the name that the unit gave it. */
export function languageName(language: string): string {
  if (isSpanish(language)) return t('spanish');
  return language === KICHWA ? t('kichwa') : language;
}

/** The language that someone typed: by its tag if the packs have one for it. */
export function languageNamed(typed: string): string {
  const name = typed.trim();
  if (/^(kichwa|quichua)$/.test(fold(name))) return KICHWA;
  return /^(espanol|castellano|spanish)$/.test(fold(name)) ? 'es' : name;
}
