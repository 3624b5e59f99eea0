import type { Alert } from '../../../src/core/alerts/thread';
import { chooseInfo } from '../../../src/formats/cap/choose-info';
import { type CapIntake, capToAlert } from '../../../src/formats/cap/to-alert';
import { at, LATACUNGA, messageIn } from './samples';

export const WRITTEN = at('2026-03-01T08:02:00Z');

export function take(input: string | Uint8Array, intake: Partial<CapIntake> = {}) {
  const message = messageIn(input);
  const chosen = chooseInfo(message, 'es', { country: 'EC', point: LATACUNGA });
  return capToAlert(message, chosen, { origin: 'feed', received: WRITTEN, packs: [], ...intake });
}

/** A draft as it would be once stored, less its signature. */
export const stored = (draft: object, id = 'AAAAAAAAAAAAAAAA') =>
  ({ id, time: WRITTEN, offset: null, about: null, mode: 'real', to: [], ...draft }) as unknown as Alert;
