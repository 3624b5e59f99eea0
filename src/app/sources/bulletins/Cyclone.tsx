import { Calculator } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { formatDateTime, HOUR } from '../../../core/time/zoned';
import { type Approach, cycloneApproach } from '../../../formats/nhc/approach';
import type { NhcAdvisory } from '../../../formats/nhc/read';
import { formatSpan } from '../../alert/heading';
import { useClock } from '../../shell/useNow';
import { ButtonLink } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Facts } from '../../ui/Facts';
import { Notice } from '../../ui/Notice';
import { useZone } from '../useZone';
import type { BulletinProps } from './Bulletin';
import { cycloneLink } from './links';
import { t } from './text';
import { Track } from './Track';
import { formatKm, formatPosition } from './words';

const KMH_IN_A_KNOT = 1.852;

function inWords(approach: Approach, zone: string): [string, string] {
  switch (approach.phase) {
    case 'approach':
      return approach.hours > 0
        ? [
            t('phase.approach', { span: formatSpan(approach.hours * HOUR) }),
            t('phase.arrives', { time: formatDateTime(approach.arrives, zone), km: formatKm(approach.km) }),
          ]
        : [
            t('phase.over'),
            approach.leaves ? t('phase.leaves', { time: formatDateTime(approach.leaves, zone) }) : '',
          ];
    case 'passing':
      return [
        t('phase.passing', { km: formatKm(approach.closest.km) }),
        t('phase.closest', { time: formatDateTime(approach.closest.time, zone) }),
      ];
    case 'departure':
      return [t('phase.departure', { km: formatKm(approach.km) }), t('phase.rain')];
    case 'unknown':
      return [t('phase.unknown'), t('phase.seek')];
  }
}

export function Cyclone({
  advisory,
  territory: { point },
  mode,
  children,
}: BulletinProps & { advisory: NhcAdvisory }): ReactNode {
  const zone = useZone();
  const { cyclone, nextAdvisory, last, sent } = advisory;
  const now = useClock(60).trusted ?? sent;
  const approach = useMemo(() => point && cycloneApproach(advisory, point, now), [advisory, point, now]);
  const [lead, detail] = approach ? inWords(approach, zone) : [];

  return (
    <>
      {approach && (
        <Card className="tight">
          <p className="muted">{t('line')}</p>
          <p className="sources-lead">{lead}</p>
          {detail && <p>{detail}</p>}
        </Card>
      )}
      {last && <Notice>{t('last')}</Notice>}
      {children}
      <Track advisory={advisory} point={point} />
      <ButtonLink icon={Calculator} href={cycloneLink(cyclone, approach, mode)}>
        {t('calculate')}
      </ButtonLink>
      <Facts
        items={[
          [
            t('wind'),
            t('speed', { kmh: Math.round((cyclone.windKt * KMH_IN_A_KNOT) / 5) * 5, knots: cyclone.windKt }),
          ],
          [t('centre'), formatPosition(cyclone)],
          [t('radii'), cyclone.radii34.join(', ')],
          [t('scale'), (Math.floor(cyclone.scale * 100) / 100).toFixed(2)],
          [t('next'), nextAdvisory && formatDateTime(nextAdvisory, zone)],
        ]}
      />
    </>
  );
}
