import { blanksSaid } from '../../../core/alerts/choices';
import type { Situation } from '../../../core/alerts/situation';
import type { Pack } from '../../../core/protocols/pack';
import { automaticBlanks, type Values } from '../../../core/protocols/scripts';
import { useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';

/** What a `ScriptCard` needs in an alert. What staff type in one card is in all the others of that level. */
export function useAlertValues(
  alert: Situation,
  pack: Pack | undefined,
): { values: Values; draftKey: string } {
  const { zone, name: unit } = useSelf().unit;
  const now = useNow(30);
  const { declared, names } = alert.current;
  return {
    values: { ...(pack && automaticBlanks(pack, { now, declared, zone, unit })), ...blanksSaid(alert) },
    draftKey: names[0] ?? '',
  };
}
