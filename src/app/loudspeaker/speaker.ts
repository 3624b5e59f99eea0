import type { Seconds } from '../../core/time/zoned';
import { silence } from '../../formats/audio/alarm';
import { writePcm, type Sound } from '../../formats/audio/wav';

/**
 * Sound goes through a media element rather than Web Audio, which an iPhone's silent switch mutes. It is always the
 * same element, because an iPhone lets only one that a tap has started play again by itself.
 */
let element: HTMLAudioElement | undefined;

/** Rejects if the browser refuses, or if something else, such as a call, takes the speaker. */
function run(sound: Sound, signal: AbortSignal, isOver?: () => boolean): Promise<void> {
  const audio = (element ??= new Audio());
  const url = URL.createObjectURL(new Blob([writePcm(sound)], { type: 'audio/wav' }));
  return new Promise((resolve, reject) => {
    let over = false;
    function finish(error?: Error): void {
      if (over) return;
      over = true;
      audio.onended = audio.onerror = audio.onpause = audio.ontimeupdate = null;
      signal.removeEventListener('abort', end);
      audio.pause();
      URL.revokeObjectURL(url);
      if (error) reject(error);
      else resolve();
    }
    const end = (): void => finish();
    signal.addEventListener('abort', end);
    audio.src = url;
    audio.loop = !!isOver;
    audio.onended = end;
    audio.onerror = () => finish(new Error(audio.error?.message));
    audio.onpause = () => audio.paused && !audio.ended && finish(new Error('The sound was interrupted.'));
    audio.ontimeupdate = () => isOver?.() && end();
    audio.play().catch(finish);
  });
}

export function play(sound: Sound, signal: AbortSignal): Promise<void> {
  return run(sound, signal);
}

/** A pause is silence played, and not a timer: a phone that is playing nothing may be put to sleep. */
export function rest(seconds: Seconds, signal: AbortSignal, onTick?: (left: Seconds) => void): Promise<void> {
  const end = performance.now() + 1000 * seconds;
  return run(silence(1), signal, () => {
    const left = Math.ceil((end - performance.now()) / 1000);
    if (left > 0) onTick?.(left);
    return left <= 0;
  });
}
