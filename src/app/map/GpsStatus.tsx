import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice';
import { t } from './text';
import type { Gps } from './useGps';
import { distanceText } from './words';

/** Coarser than this, the phone has guessed from masts and not from satellites. */
const ROUGH_METRES = 100;

export function GpsStatus({ gps: { on, fix, trouble } }: { gps: Gps }): ReactNode {
  if (trouble) return <Notice tone="error">{t(`gps.${trouble}`)}</Notice>;
  if (!on && !fix) return null;
  const margin = fix && { margin: distanceText(fix.metres / 1000) };
  if (fix && fix.metres > ROUGH_METRES) return <Notice tone="warning">{t('gps.rough', margin)}</Notice>;
  return (
    <p className="muted small" role="status">
      {fix ? t('gps.found', margin) : t('gps.searching')}
    </p>
  );
}
