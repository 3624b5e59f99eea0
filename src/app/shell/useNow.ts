import { createContext, use, useEffect, useReducer } from 'react';
import { type Clock, clockAt, type ClockMemory } from '../../core/time/clock';
import type { Seconds } from '../../core/time/zoned';
import { usePhone } from './session';

export const ClockContext = createContext<ClockMemory>({});

/** The clock and how far it can be believed. Draws its component again `every` so often, so keep that small. */
export function useClock(every: Seconds = 1): Clock {
  const phone = usePhone();
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, every * 1000);
    // A locked phone runs no timers.
    document.addEventListener('visibilitychange', tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', tick);
    };
  }, [every]);
  return clockAt(use(ClockContext), phone.reading());
}

/** The best estimate of the true time. */
export function useNow(every: Seconds = 1): Seconds {
  return useClock(every).now;
}
