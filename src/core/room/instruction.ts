import { during, type Activation } from '../activations/activation';
import { covers } from '../alerts/situation';
import { revisionOf } from '../alerts/thread';
import { replacing } from '../records/corrections';
import type { Draft } from '../records/envelope';
import type { Id, KeyId } from '../records/ids';
import { ofKind, type RecordOf } from '../records/record';
import type { Tree } from '../trust/tree';

/** Passing an alert on to a unit's own leaders. */

/** The instructions that stand at the current level. One given for another level may no longer be safe. */
export function instructionsOf<R extends RecordOf>({
  current,
  log,
}: Activation<R>): Extract<R, { kind: 'localInstruction' }>[] {
  return ofKind(during(current, log), 'localInstruction');
}

export function readersOf({ log }: Activation, instruction: Id): Set<KeyId> {
  const seen = ofKind(log, 'instructionSeen').filter(({ body }) => body.instruction === instruction);
  return new Set(seen.map(({ author }) => author));
}

/** The latest revision of the current level that leaders hold. Undefined if the level is kept from them. */
export function publicRevision({ thread, current, unit }: Activation, tree: Tree): Id | undefined {
  const held = thread.alerts.findLast(
    (alert) =>
      alert.circle === 'public' && current.names.includes(revisionOf(alert)) && covers(alert, unit, tree),
  );
  return thread.verified && held ? revisionOf(held) : undefined;
}

/** Takes the place of the instructions that stand; with no text, only withdraws them. */
export function passingOn(activation: Activation, about: Id, text: string): Draft<'localInstruction'> {
  const earlier = instructionsOf(activation);
  const replaces = earlier.length > 0 ? replacing(earlier) : undefined;
  const body = { text, replaces, withdrawn: !text || undefined };
  return { kind: 'localInstruction', about, mode: activation.thread.mode, body };
}
