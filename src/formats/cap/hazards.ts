import type { Hazard, Pack } from '../../core/protocols/pack';
import { fold } from '../../core/text/search';
import type { CapInfo } from './message';

/** By a hazard's id in the packs: its CAP category, and what agencies call it besides the pack's own name. */
const HAZARDS: Record<string, { category: string; words?: RegExp }> = {
  tsunami: { category: 'geo', words: /\b(tsunami|maremoto)/ },
  volcano: { category: 'geo', words: /\b(volcan|erup[ct]ion)/ },
  landslide: { category: 'geo', words: /\b(deslizamiento|movimientos? en masa|landslide)/ },
  aftershocks: { category: 'geo', words: /\b(replicas|aftershock)/ },
  wildfire: { category: 'fire', words: /\bincendios? \(?(forestal|de la cobertura)|\b(wild|forest )fire/ },
  flood: { category: 'met', words: /\b(inundacion|desbordamiento|flood)/ },
  swell: { category: 'met', words: /\b(oleaje|swell)/ },
  weather: { category: 'met', words: /\b(lluvia|tormentas? electrica|rain\b|thunderstorm)/ },
  'distant-tsunami': { category: 'geo' },
  'local-tsunami': { category: 'geo' },
  enso: { category: 'met' },
  cyclone: { category: 'met' },
};

export function categoryOfHazard(id: string): string {
  return HAZARDS[id]?.category ?? 'other';
}

/** The pack's hazard that a block is about, if it names just one. */
export function hazardOf(
  { event, headline }: Pick<CapInfo, 'event' | 'headline'>,
  pack: Pack,
): Hazard | undefined {
  const namedIn = (text: string): Hazard[] =>
    pack.hazards.filter(
      ({ id, name }) =>
        HAZARDS[id]?.words?.test(text) || [name.es, name.en].some((each) => text.includes(fold(each))),
    );
  // A headline may name the cause and not the hazard, so it counts only where the event names none.
  const inEvent = namedIn(fold(event));
  const named = inEvent.length > 0 ? inEvent : namedIn(fold(headline));
  return named.length === 1 ? named[0] : undefined;
}
