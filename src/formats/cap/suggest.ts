import type { Level, Pack, Procedure } from '../../core/protocols/pack';
import { fold } from '../../core/text/search';
import { hazardOf } from './hazards';
import { coloursIn, levelValues } from './meaning';
import type { CapInfo } from './message';
import { OWN, ownValue } from './own-fields';

/** Suggestions for staff to confirm. The product never declares a level. */

/**
 * The levels that a block states in so many words. CAP's severity and a bare colour are never enough:
 * Mexico's weather service marks a depression `red`, which is no SIAT-CT stage.
 */
function statedLevels(info: CapInfo, pack: Pack): Level[] {
  const stated = levelValues(info).map(fold);
  const phrases = [fold(info.event), fold(info.headline), ...stated].flatMap(
    (text) => text.match(/\balerta \w+( (a|y|o) \w+)?|\b\w+ alert\b/g) ?? [],
  );
  const colours = new Set<string>(phrases.flatMap(coloursIn));
  return pack.levels.filter(({ id, name }) => colours.has(id) || stated.includes(fold(name.es)));
}

const cancels = ({ name }: Level): boolean => fold(name.es) === 'cancelacion';

function suggestionsIn(pack: Pack, info: CapInfo, ends: boolean): Procedure[] {
  const own = pack.procedures.filter(({ id }) => id === ownValue(info, OWN.procedure));
  if (own.length > 0) return own;
  const hazard = hazardOf(info, pack);
  const procedures = pack.procedures.filter((procedure) => procedure.hazard === hazard?.id);
  // "Alerta verde" is a low level to most agencies, so only a message that ends suggests a cancellation.
  const levels = ends ? pack.levels.filter(cancels) : statedLevels(info, pack).filter((level) => !level.ends);
  return levels.length === 1 ? procedures.filter(({ level }) => level === levels[0]?.id) : [];
}

/** The one procedure of the unit's packs whose hazard and level the block plainly names, if there is one. */
export function suggestProcedure(
  info: CapInfo,
  ends: boolean,
  packs: readonly Pack[],
): Procedure | undefined {
  const [first, second] = packs.flatMap((pack) => suggestionsIn(pack, info, ends));
  return second ? undefined : first;
}

/** For an ending that does not say what it ends, by what its thread was about. */
export function suggestCancellation(event: string, packs: readonly Pack[]): Procedure | undefined {
  const [first, second] = packs.flatMap((pack) => {
    const hazard = hazardOf({ event, headline: '' }, pack);
    const level = pack.levels.find(cancels);
    return pack.procedures.filter((each) => each.hazard === hazard?.id && each.level === level?.id);
  });
  return second ? undefined : first;
}
