import { Siren } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAttention } from '../alert/useAttention';
import { useOwnPack } from '../shell/session';
import { Row } from '../ui/List';
import { t } from './text';
import ToolRows from './ToolRows';

/** What a unit may need before any alert has come. An open alert lists the tools among its own actions. */
export default function NowRows(): ReactNode {
  const evacuation = useOwnPack()?.localEvacuation;
  const isCalm = useAttention()?.open.length === 0;
  return (
    <>
      {evacuation && (
        <Row
          icon={Siren}
          title={t('evacuate.title')}
          detail={t('evacuate.purpose')}
          href={`/alert/new?procedure=${evacuation}`}
        />
      )}
      {isCalm && <ToolRows />}
    </>
  );
}
