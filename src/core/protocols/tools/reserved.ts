import type { Protocol } from '../lookup';
import type { Script } from '../pack';

/** Whether a script must be kept from leaders, loudspeakers and the public. */
export function isReserved({ pack, level }: Protocol, script: Script): boolean {
  return !level.public || (pack.reservedScripts ?? []).includes(script.id);
}
