import { useEffect, useRef, useState } from 'react';
import type { Seconds } from '../../core/time/zoned';
import type { Sound } from '../../formats/audio/wav';
import { primeVoice, speak } from './phone-voice';
import { play, rest } from './speaker';

/** One part of a round. The alarm has no language. */
export type Part = { language?: string } & ({ sound: Sound } | { text: string; voice: SpeechSynthesisVoice });

interface Progress {
  round: number;
  /** What is sounding, or else the seconds that are `left` of the pause. */
  part?: Part;
  left?: Seconds;
}

export interface Repeat {
  /** Undefined while it is stopped. */
  progress: Progress | undefined;
  trouble: 'interrupted' | 'voice' | undefined;
  /** Call it from a tap. */
  start: () => void;
  stop: () => void;
}

/** Plays the parts over and over. Each round takes them afresh, so a recording that has just arrived joins in. */
export function useRepeat(parts: readonly Part[], pause: Seconds): Repeat {
  const [progress, setProgress] = useState<Progress>();
  const [trouble, setTrouble] = useState<Repeat['trouble']>();
  const latest = useRef({ parts, pause });
  const running = useRef<AbortController>(undefined);
  useEffect(() => {
    latest.current = { parts, pause };
  });
  useEffect(() => () => running.current?.abort(), []);

  async function repeat(signal: AbortSignal): Promise<void> {
    // The tap has to start both the speaker and the voice, whichever the round opens with.
    if (parts.some((part) => 'voice' in part)) primeVoice();
    setProgress({ round: 1, part: parts[0] });
    await rest(0, signal);
    for (let round = 1; !signal.aborted; round++) {
      for (const part of latest.current.parts) {
        setProgress({ round, part });
        if ('sound' in part) await play(part.sound, signal);
        else if (!(await speak(part.text, part.voice, signal)) && !signal.aborted) setTrouble('voice');
        if (signal.aborted) return;
      }
      await rest(latest.current.pause, signal, (left) => setProgress({ round, left }));
    }
  }

  function stop(): void {
    running.current?.abort();
    setProgress(undefined);
  }
  function start(): void {
    stop();
    setTrouble(undefined);
    running.current = new AbortController();
    repeat(running.current.signal).catch(() => {
      stop();
      setTrouble('interrupted');
    });
  }
  return { progress, trouble, start, stop };
}
