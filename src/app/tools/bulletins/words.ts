import type { Member } from '../../../core/protocols/extensions';
import type { Pack } from '../../../core/protocols/pack';
import { say } from '../../text/language';
import { t } from '../text';

export function bulletinTitle(
  pack: Pack | undefined,
  { number, level }: { number: number; level: string },
): string {
  const name = pack?.levels.find(({ id }) => id === level)?.name;
  return t('bulletins.numbered', { number, level: name ? say(name) : level });
}

export function institutionsOf({ monitoring, civilProtection }: Member): string {
  return [...new Set([monitoring, civilProtection])].join(' · ');
}
