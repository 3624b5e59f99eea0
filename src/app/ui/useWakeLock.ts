import { useEffect, useState } from 'react';

/** Keeps the screen on while `wanted`. Returns whether it really is: a browser may lack or refuse the lock. */
export function useWakeLock(wanted = true): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (!wanted || !('wakeLock' in navigator)) return;
    let lock: WakeLockSentinel | undefined;
    let ended = false;
    const request = (): void => {
      if (document.hidden) return;
      navigator.wakeLock.request('screen').then(
        (granted) => {
          if (ended) return void granted.release();
          lock = granted;
          granted.onrelease = () => setHeld(false);
          setHeld(true);
        },
        () => setHeld(false),
      );
    };
    request();
    // The browser lets go whenever the page is hidden.
    document.addEventListener('visibilitychange', request);
    return () => {
      ended = true;
      document.removeEventListener('visibilitychange', request);
      void lock?.release();
    };
  }, [wanted]);
  return held;
}
