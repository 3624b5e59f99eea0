export interface Row {
  /** For running it alone. */
  name: string;
  what: string;
  reach: string;
  /** Throws if the product did the wrong thing, however fast. */
  run: (scale: number) => Promise<Result>;
}

export interface Result {
  measured: string;
  baseline?: string;
  /** Left out when the baseline that decides it could not be measured. */
  met?: boolean;
  /** The numbers behind the words, each named with its unit. */
  figures: Record<string, unknown>;
}

/** By nearest rank, so it is always a value that was measured. */
export function percentile(values: number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((rank / 100) * values.length) - 1];
}

export const median = (values: number[]) => percentile(values, 50);
export const scaled = (count: number, scale: number, least = 1) => Math.max(least, Math.round(count * scale));
export const whole = (value: number) => Math.round(value).toLocaleString('en');
export const ms = (value: number) => `${value < 10 ? value.toFixed(1) : whole(value)} ms`;
export const times = (ratio: number) => `${ratio.toFixed(2)} times`;
