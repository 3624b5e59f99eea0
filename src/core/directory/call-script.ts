import type { Protocol } from '../protocols/lookup';
import { inMode, type ScriptInMode } from '../protocols/scripts';
import { isReserved } from '../protocols/tools/reserved';
import type { Mode } from '../records/record';

/**
 * What to say down a chain: the procedure's script for calls, or else its message. A leader calls neighbours, so
 * they get the public message, and never the one that tells institutions to start their protocols.
 */
export function callScript(protocol: Protocol, mode: Mode, isLeader: boolean): ScriptInMode | undefined {
  const usable = protocol.procedure.scripts.filter((script) => !isLeader || !isReserved(protocol, script));
  const script =
    usable.find(({ use }) => use === 'call' && !isLeader) ?? usable.find(({ use }) => use === 'message');
  return script && inMode(protocol, script, mode);
}
