import { inLogOf } from '../../core/activations/activation';
import type { Id } from '../../core/records/ids';
import type { Mode } from '../../core/records/record';
import type { Phone } from '../../device/phone';
import { readActivation } from '../../device/read';

/** What is being reported on: an alert's current level, or a personal alert. */
export interface ReportedEvent {
  about: Id;
  mode: Mode;
  /** What earlier reports on it may be about. */
  names: Id[];
  /** An alert was announced, so it can have been heard. */
  announced: boolean;
}

export async function readEvent(phone: Phone, name: Id): Promise<ReportedEvent | undefined> {
  const signs = await phone.db.records.get(name);
  if (signs?.kind === 'signs') return { about: name, mode: signs.mode, names: [name], announced: false };
  const activation = await readActivation(phone, name);
  return activation && { ...inLogOf(activation), names: activation.current.names, announced: true };
}
