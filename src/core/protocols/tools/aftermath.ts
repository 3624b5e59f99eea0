import { MINUTE, type Seconds } from '../../time/zoned';
import type { Aftermath } from '../extensions';

/** A setback or a finished step, by its id in the pack. */
export interface Occurrence {
  id: string;
  at: Seconds;
}

export interface AftermathLog {
  cancelled: Seconds;
  setbacks: readonly Occurrence[];
  done: readonly Occurrence[];
}

export type AftermathState = {
  waitEnds: Seconds;
  /** The last thing that started the wait again. */
  setback: Occurrence | undefined;
} & ({ phase: 'wait' } | { phase: 'step'; step: string } | { phase: 'return'; procedure: string });

/** What comes next after a cancellation. It advises: the order to return stays the local authority's. */
export function aftermathState(rules: Aftermath, log: AftermathLog, now: Seconds): AftermathState {
  const setback = log.setbacks.filter(({ at }) => at >= log.cancelled).sort((a, b) => b.at - a.at)[0];
  const waitEnds = (setback?.at ?? log.cancelled) + rules.waitMinutes * MINUTE;
  if (now < waitEnds) return { phase: 'wait', waitEnds, setback };

  // An assessment made before the sea had settled says nothing of how the coast is now.
  const step = rules.steps.find((each) => !log.done.some(({ id, at }) => id === each && at >= waitEnds));
  if (step) return { phase: 'step', step, waitEnds, setback };
  return { phase: 'return', procedure: rules.return, waitEnds, setback };
}
