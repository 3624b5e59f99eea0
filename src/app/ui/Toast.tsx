import { type ReactNode, useEffect } from 'react';
import { createValue, useValue } from './value';

const SHOWN_MS = 5000;
const latest = createValue<{ text: string; serial: number } | undefined>(undefined);
let serial = 0;

/** Shows, and has a screen reader say, a short confirmation. Anything that needs action is a `Notice`. */
export function toast(text: string): void {
  latest.set({ text, serial: serial++ });
}

export function Toasts(): ReactNode {
  const message = useValue(latest);
  useEffect(() => {
    if (!message) return;
    const timer = setTimeout(() => latest.set(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div className="toasts" aria-live="polite">
      {message && <p key={message.serial}>{message.text}</p>}
    </div>
  );
}
