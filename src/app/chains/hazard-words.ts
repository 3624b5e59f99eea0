import type { Pack } from '../../core/protocols/pack';
import { say } from '../text/language';
import { t } from './text';

export function hazardsOf({ hazards }: { hazards: string[] }, pack: Pack | undefined): string {
  const names = hazards.map((id) => {
    const hazard = pack?.hazards.find((known) => known.id === id);
    return hazard ? say(hazard.name) : id;
  });
  return names.join(', ') || t('allHazards');
}
