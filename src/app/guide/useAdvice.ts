import { adviceFor, type Advice } from '../../core/community/advice';
import type { Hazard, Pack } from '../../core/protocols/pack';
import { useOwnPack, usePacks } from '../shell/session';
import { useDraft } from '../ui/useDraft';

export interface ChosenAdvice {
  pack?: Pack;
  hazard?: Hazard;
  advice: Advice[];
  choose: (choice: { pack?: string; hazard?: string }) => void;
}

/** With no set-up no country is assumed, since green ends an alert in one and is a live stage in another. */
export function useAdvice(): ChosenAdvice {
  const packs = usePacks();
  const [chosen, setChosen] = useDraft('guide', { pack: '', hazard: '' });
  const pack = useOwnPack() ?? packs.find(({ id }) => id === chosen.pack);
  const hazard = pack?.hazards.find(({ id }) => id === chosen.hazard) ?? pack?.hazards[0];
  const advice = pack && hazard ? adviceFor(pack, hazard.id) : [];
  return { pack, hazard, advice, choose: (choice) => setChosen({ ...chosen, ...choice }) };
}
