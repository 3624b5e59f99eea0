import type { Protocol } from '../protocols/lookup';
import type { Script } from '../protocols/pack';
import { isReserved } from '../protocols/tools/reserved';

/**
 * What to say down a chain: the procedure's script for calls, or else its message. A leader calls neighbours, so
 * they get the public message, and never the one that tells institutions to start their protocols.
 */
export function callScript(protocol: Protocol, isLeader: boolean): Script | undefined {
  const usable = protocol.procedure.scripts.filter((script) => !isLeader || !isReserved(protocol, script));
  return usable.find(({ use }) => use === 'call' && !isLeader) ?? usable.find(({ use }) => use === 'message');
}

/** Makes a call of a text that was not written for one. In Spanish, like every script. */
export function asCall(
  said: readonly (string | undefined)[],
  { greeting, caller, unit }: { greeting: string; caller: string; unit: string },
): string {
  return [`${greeting}. Soy ${caller}, de ${unit}.`, ...said, 'Por favor, confirme la recepción.']
    .filter(Boolean)
    .join('\n');
}
