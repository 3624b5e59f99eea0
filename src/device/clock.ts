import { afterReading, clockAt, type Clock, type ClockMemory } from '../core/time/clock';
import type { Phone } from './phone';

/** For a screen that ticks: read this once, live, and give it to `clockAt` with each new `phone.reading()`. */
export async function readClockMemory({ db }: Phone): Promise<ClockMemory> {
  return (await db.get('clock')) ?? {};
}

export async function readClock(phone: Phone): Promise<Clock> {
  return clockAt(await readClockMemory(phone), phone.reading());
}

/** Remembers the clock's reading, so that a later jump shows. */
export async function noteTime(phone: Phone): Promise<void> {
  await phone.db.transaction('rw', phone.db.settings, async () => {
    await phone.db.set('clock', afterReading(await readClockMemory(phone), phone.reading()));
  });
}

/** The user has checked the clock after a warning, and says that it is right. */
export async function confirmClock(phone: Phone): Promise<void> {
  await phone.db.set('clock', { seen: phone.reading() });
}
