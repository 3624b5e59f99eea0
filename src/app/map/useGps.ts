import { useEffect, useEffectEvent, useState } from 'react';
import type { LatLon } from '../../core/places/geometry';

export interface Fix {
  point: LatLon;
  /** The radius of its doubt. */
  metres: number;
}

export interface Gps {
  on: boolean;
  fix?: Fix;
  trouble?: 'denied' | 'unavailable';
  start: () => void;
  stop: () => void;
}

/** With no data to help it, a cold receiver can need minutes. This only sets when the user is told to go outside. */
const PATIENCE_MS = 45_000;

/** Follows the phone's position from `start`, which must come from a tap. Nothing is stored or sent. */
export function useGps(onFix?: (fix: Fix) => void): Gps {
  const [state, setState] = useState<Pick<Gps, 'on' | 'fix' | 'trouble'>>({ on: false });
  const found = useEffectEvent((fix: Fix) => {
    setState({ on: true, fix });
    onFix?.(fix);
  });
  useEffect(() => {
    if (!state.on) return;
    const watch = navigator.geolocation.watchPosition(
      ({ coords }) =>
        found({ point: [coords.latitude, coords.longitude], metres: Math.ceil(coords.accuracy) }),
      // A lost fix is dropped: a direction from where someone was a while ago would mislead.
      (error) =>
        setState(
          error.code === error.PERMISSION_DENIED
            ? { on: false, trouble: 'denied' }
            : { on: true, trouble: 'unavailable' },
        ),
      { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE_MS },
    );
    return () => navigator.geolocation.clearWatch(watch);
  }, [state.on]);
  return {
    ...state,
    start: () => setState({ on: true }),
    stop: () => setState(({ fix }) => ({ on: false, fix })),
  };
}
