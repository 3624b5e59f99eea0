import type { Sound } from './wav';

const RATE = 16_000;
/** Ecuador's protocol advises at least five sounds in a row, within a minute, for a community alarm. */
const BLASTS = 5;
const BLAST_SECONDS = 1.6;
const GAP_SECONDS = 0.4;
const FADE_SECONDS = 0.02;
/** A rising sweep, in the band where a phone's speaker and a horn are loudest. */
const [LOW_HZ, HIGH_HZ] = [700, 1500];

export function communityAlarm(): Sound {
  const period = Math.round((BLAST_SECONDS + GAP_SECONDS) * RATE);
  const blast = Int16Array.from({ length: BLAST_SECONDS * RATE }, (_, at) => {
    const time = at / RATE;
    const phase = 2 * Math.PI * (LOW_HZ * time + ((HIGH_HZ - LOW_HZ) * time ** 2) / (2 * BLAST_SECONDS));
    const fade = Math.min(1, time / FADE_SECONDS, (BLAST_SECONDS - time) / FADE_SECONDS);
    // The third harmonic makes it harsh enough to carry.
    return 32767 * fade * (Math.sin(phase) + Math.sin(3 * phase) / 3);
  });
  const samples = new Int16Array(BLASTS * period);
  for (let each = 0; each < BLASTS; each++) samples.set(blast, each * period);
  return { rate: RATE, samples };
}

export function silence(seconds: number): Sound {
  return { rate: RATE, samples: new Int16Array(seconds * RATE) };
}
