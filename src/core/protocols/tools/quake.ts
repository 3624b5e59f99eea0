import type { QuakeThresholds } from '../extensions';

export interface QuakeVerdict {
  activates: boolean;
  threshold: number;
  tsunamiClass: QuakeThresholds['classes'][number];
}

/**
 * Whether a quake activates the warning system, which is not yet a state: the focal point declares that.
 * Undefined for an unknown region or a missing magnitude, so that neither can read as a "no".
 */
export function judgeQuake(
  { regions, classes }: QuakeThresholds,
  regionId: string,
  magnitude: number,
): QuakeVerdict | undefined {
  const region = regions.find(({ id }) => id === regionId);
  const tsunamiClass = classes.find(({ id }) => id === region?.class);
  if (!region || !tsunamiClass || !Number.isFinite(magnitude) || magnitude <= 0) return undefined;
  return { activates: magnitude >= region.magnitude, threshold: region.magnitude, tsunamiClass };
}
