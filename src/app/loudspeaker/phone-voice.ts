import { useEffect, useState } from 'react';
import { isSpanish } from '../../core/community/voices';

/** The phone's own voice, which is only ever given Spanish: it would misread Kichwa. */

/** A voice that speaks from a server falls silent just when it is needed. A Latin American one goes first. */
function findVoice(): SpeechSynthesisVoice | undefined {
  if (!('speechSynthesis' in globalThis)) return undefined;
  const tag = ({ lang }: SpeechSynthesisVoice): string => lang.replace('_', '-');
  const voices = speechSynthesis.getVoices().filter((voice) => voice.localService && isSpanish(tag(voice)));
  return voices.find((voice) => tag(voice) !== 'es-ES') ?? voices[0];
}

export function useSpanishVoice(): SpeechSynthesisVoice | undefined {
  const [voice, setVoice] = useState(findVoice);
  useEffect(() => {
    if (!('speechSynthesis' in globalThis)) return;
    // Android lists its voices only some time after it is first asked. Safari 15 has no `addEventListener` here.
    speechSynthesis.onvoiceschanged = () => setVoice(findVoice());
    setVoice(findVoice());
    return () => void (speechSynthesis.onvoiceschanged = null);
  }, []);
  return voice;
}

/** An iPhone speaks later only if it first spoke during a tap. */
export function primeVoice(): void {
  speechSynthesis.speak(new SpeechSynthesisUtterance(''));
}

/** Whether it was said to the end. An engine may fail without a word, so it is given only so long. */
export function speak(text: string, voice: SpeechSynthesisVoice, signal: AbortSignal): Promise<boolean> {
  // Engines spell out some words in capitals, as if they were initials.
  const utterance = new SpeechSynthesisUtterance(text.toLowerCase());
  Object.assign(utterance, { voice, lang: voice.lang.replace('_', '-'), rate: 0.9 });
  return new Promise((resolve) => {
    const giveUp = (): void => {
      finish(false);
      speechSynthesis.cancel();
    };
    const timer = setTimeout(giveUp, 10_000 + 200 * text.length);
    function finish(said: boolean): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
      resolve(said);
    }
    signal.addEventListener('abort', giveUp);
    utterance.onend = () => finish(true);
    utterance.onerror = () => finish(false);
    speechSynthesis.speak(utterance);
  });
}
