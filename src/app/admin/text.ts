import es from '../../../locales/es/admin.json';
import { defineText } from '../text/define';

export const t = defineText('admin', es);

/** The words for a refusal that only an administrator can meet. */
export function adminRefusal(code: string): string | undefined {
  return Object.hasOwn(es.refusal, code) ? t(`refusal.${code as keyof typeof es.refusal}`) : undefined;
}
