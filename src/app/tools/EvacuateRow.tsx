import { Siren } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOwnPack } from '../shell/session';
import { Row } from '../ui/List';
import { t } from './text';

/** First on Ahora: after a strong quake there is no time to scroll. */
export default function EvacuateRow(): ReactNode {
  const evacuation = useOwnPack()?.localEvacuation;
  if (!evacuation) return null;
  return (
    <Row
      icon={Siren}
      title={t('evacuate.title')}
      detail={t('evacuate.purpose')}
      href={`/alert/new?procedure=${evacuation}`}
    />
  );
}
