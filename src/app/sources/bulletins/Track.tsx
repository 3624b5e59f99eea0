import { type ReactNode, useEffect, useState } from 'react';
import type { LatLon } from '../../../core/places/geometry';
import { formatDateTime } from '../../../core/time/zoned';
import { PICTURE, type Spot, trackPicture } from '../../../formats/nhc/picture';
import type { NhcAdvisory } from '../../../formats/nhc/read';
import { usePhone } from '../../shell/session';
import { useZone } from '../useZone';
import { t } from './text';

/** The map's coastline, whose rings are steps of latitude and longitude in hundredths, as an SVG path in degrees. */
function useLand(): string {
  const phone = usePhone();
  const [path, setPath] = useState('');
  useEffect(() => {
    const ring = (steps: number[]): string =>
      `M0 0m${steps.map((_, i) => (steps[i ^ 1] ?? 0) / 100).join(' ')}z`;
    phone
      .fetch('map/coastline.json')
      .then(async (response) =>
        setPath(((await response.json()) as { land: number[][] }).land.map(ring).join('')),
      )
      .catch(() => setPath(''));
  }, [phone]);
  return path;
}

function Label({ at: [x, y], below, children }: { at: Spot; below: boolean; children: string }): ReactNode {
  return (
    <text x={x} y={y + (below ? 21 : -11)} textAnchor="middle">
      {children}
    </text>
  );
}

export function Track({ advisory, point }: { advisory: NhcAdvisory; point?: LatLon }): ReactNode {
  const [land, zone] = [useLand(), useZone()];
  const { centres, winds, unit, transform } = trackPicture(advisory, point);
  const [centre = [0, 0]] = centres;
  const isUnitAbove = unit !== undefined && unit[1] < centre[1];
  const until = formatDateTime((advisory.track.at(-1) ?? advisory.cyclone).time, zone);
  return (
    <figure className="sources-track stack tight">
      <svg viewBox={`0 0 ${PICTURE.width} ${PICTURE.height}`} role="img" aria-label={t('track.title')}>
        <path className="sources-land" d={land} transform={transform} />
        <path className="sources-winds" d={winds} />
        <polyline className="sources-course" points={centres.join(' ')} />
        {centres.map(([x, y], place) => (
          <circle key={place} className="sources-centre" cx={x} cy={y} r={place === 0 ? 6 : 2.5} />
        ))}
        {unit && <rect className="sources-unit" x={unit[0] - 5} y={unit[1] - 5} width={10} height={10} />}
        <Label at={centre} below={isUnitAbove}>
          {t('track.centre')}
        </Label>
        {unit && (
          <Label at={unit} below={!isUnitAbove}>
            {t('track.unit')}
          </Label>
        )}
      </svg>
      <figcaption className="muted small">{t('track.legend', { until })}</figcaption>
    </figure>
  );
}
