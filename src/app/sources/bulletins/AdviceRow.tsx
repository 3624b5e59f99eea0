import { Tornado, Waves } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Advice } from '../../../core/sources/advice';
import { formatDateTime } from '../../../core/time/zoned';
import { tsunamiOutlook } from '../../../formats/ptwc/outlook';
import { useSelf } from '../../shell/session';
import { Row } from '../../ui/List';
import { Tag } from '../../ui/Tag';
import { t } from './text';
import { titleOf } from './words';

export default function AdviceRow({ advice }: { advice: Advice }): ReactNode {
  const { zone, country } = useSelf().unit;
  const { event, sent, tsunami, record } = advice;
  const band = tsunami && tsunamiOutlook(tsunami, country).band;
  return (
    <Row
      href={`/bulletins/${encodeURIComponent(event)}`}
      icon={tsunami ? Waves : Tornado}
      title={titleOf(advice)}
      detail={`${tsunami ? 'PTWC' : 'NHC'} · ${formatDateTime(sent, zone)}`}
      end={
        record.mode === 'real' ? (
          band && <Tag tone="warning">{t(`band.${band.level}`)}</Tag>
        ) : (
          <Tag>{t(`mode.${record.mode}`)}</Tag>
        )
      }
    />
  );
}
