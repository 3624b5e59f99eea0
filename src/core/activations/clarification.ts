import type { Pack } from '../protocols/pack';
import { ofKind, type RecordOf } from '../records/record';
import { during, type Activation } from './activation';

/** The unit's last "No se entiende" at the current level. */
export function lastClarification<R extends RecordOf>({
  current,
  log,
}: Activation<R>): Extract<R, { kind: 'clarification' }> | undefined {
  return ofKind(during(current, log), 'clarification').at(-1);
}

/** The channel on which to ask again: in the protocol's order, the one after the last that was tried. */
export function nextChannel({ channels }: Pack, activation: Activation): string | undefined {
  const tried = lastClarification(activation)?.body.via ?? activation.current.alert.body.via;
  return channels[(channels.findIndex(({ id }) => id === tried) + 1) % channels.length]?.id;
}
