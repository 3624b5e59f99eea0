import { subjectOf } from '../../core/alerts/choices';
import type { Alert } from '../../core/alerts/thread';
import type { Protocol } from '../../core/protocols/lookup';
import { formatDate, formatTime } from '../../core/time/zoned';
import type { Headline } from './write';

/** The readable line of an alert's SMS. Like the protocols' own scripts, it is in Spanish whoever sends it. */
export function headlineOf(
  { body, mode, unverified }: Alert,
  protocol: Protocol | undefined,
  zone: string,
): Headline {
  const what = protocol
    ? `${protocol.level.name.es.toUpperCase()} ${protocol.hazard.name.es}`
    : body.ends
      ? 'FIN DE AVISO'
      : 'AVISO';
  // A message can be delivered days late.
  const declared = `${formatDate(body.declared, zone).slice(0, 5)} ${formatTime(body.declared, zone)}`;
  const advice = protocol?.level.public ? (protocol.procedure.publicAdvice?.[0]?.es ?? []) : [];
  return {
    mode,
    essential: unverified ? `SIN VERIFICAR: ${what}` : what,
    extras: [protocol ? subjectOf(protocol, body.blanks) : (body.headline ?? []), declared, advice].flat(),
  };
}
