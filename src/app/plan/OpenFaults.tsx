import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { readPlan } from '../../device/plan';
import { useOwnPack } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Row } from '../ui/List';
import { t } from './alert-text';
import { meansName } from './names';
import { readUpkeep } from './read-upkeep';

export default function OpenFaults(): ReactNode {
  const [plan, upkeep, pack] = [useLive(readPlan, []), useLive(readUpkeep, []), useOwnPack()];
  if (!plan || !upkeep?.openFaults.length) return null;
  const names = new Set(upkeep.openFaults.map(({ body }) => meansName(body, plan, pack)));
  return (
    <Row
      href="/plan/mechanisms"
      icon={Wrench}
      title={t('openFaults', { count: upkeep.openFaults.length })}
      detail={[...names].join(', ')}
    />
  );
}
