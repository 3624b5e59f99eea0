import { blanksSaid } from '../alerts/choices';
import type { Situation } from '../alerts/situation';
import type { Protocol } from '../protocols/lookup';
import { fill, outgoing } from '../protocols/scripts';
import { blanksFrom } from './message';

/**
 * The video wall's text (Ecuador's guideline 26), if the pack has one for this level. It credits the national
 * authority, so a level that a unit decided for itself gets none. `place` stands in for an alert with no area.
 */
export function wallText(situation: Situation, protocol: Protocol, place: string): string | undefined {
  const { pack, level } = protocol;
  const { origin, area = place } = situation.current.alert.body;
  const wording = pack.scripts.find(({ id }) => id === `video-wall-${level.id}`)?.wordings[0];
  if (!wording || origin === 'local') return undefined;
  const values = { ...blanksFrom(protocol, { area }), ...blanksSaid(situation) };
  return outgoing(fill(wording.text, values, pack.blanks).text, situation.thread.mode);
}
