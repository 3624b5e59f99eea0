import { readStored, writeStored } from '../../ui/stored';
import { createValue } from '../../ui/value';

/** "De turno": the screen stays on, since a locked phone runs no page and so no alarm. */
export const onDuty = createValue(readStored('duty') === true);

/** Whether the browser really is keeping the screen on. */
export const awake = createValue(false);

export function setOnDuty(on: boolean): void {
  writeStored('duty', on);
  onDuty.set(on);
}
