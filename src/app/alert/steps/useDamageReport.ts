import { inLogOf } from '../../../core/activations/activation';
import type { Situation } from '../../../core/alerts/situation';
import type { Pack, Step } from '../../../core/protocols/pack';
import { blanksOf, fill, outgoing, type Values } from '../../../core/protocols/scripts';
import type { Draft } from '../../../core/records/envelope';
import { LIMITS } from '../../../core/records/limits';
import { useDraft } from '../../ui/useDraft';
import { useAlertValues } from './useAlertValues';

/** The damage report as it was typed in a step's card. It may go out by radio, so only the log would keep it. */
export function useDamageReport(
  alert: Situation,
  pack: Pack | undefined,
  step: Step | undefined,
): { draft: Draft<'damageReport'>; missing: number } | undefined {
  const { values, draftKey } = useAlertValues(alert, pack);
  const [typed] = useDraft<Values>(`blanks.${draftKey}`, {});
  const script = pack?.scripts.find(({ id }) => id === pack.aftermath?.report && step?.scripts.includes(id));
  const wording = script?.wordings[0]?.text;
  if (!wording || !blanksOf(wording).some((id) => typed[id]?.trim())) return undefined;
  const { text, missing } = fill(wording, { ...values, ...typed }, pack?.blanks);
  const body = { text: outgoing(text, alert.thread.mode).slice(0, LIMITS.text) };
  return { draft: { kind: 'damageReport', ...inLogOf(alert), body }, missing: missing.length };
}
