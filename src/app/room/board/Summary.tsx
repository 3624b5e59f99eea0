import type { ReactNode } from 'react';
import { confirmedBy } from '../../../core/room/curve';
import type { StoredBoard } from '../../../device/board';
import { useClock } from '../../shell/useNow';
import { Card } from '../../ui/Card';
import { ConfirmedChart } from './ConfirmedChart';
import { t } from './text';

export function Summary({ board: { curve, situation } }: { board: StoredBoard }): ReactNode {
  const { trusted: now } = useClock(5);
  return (
    <Card>
      <h2 aria-live="polite">{t('count', { confirmed: confirmedBy(curve), total: curve.total })}</h2>
      <ConfirmedChart
        curve={curve}
        elapsed={now === undefined ? undefined : now - situation.current.declared}
      />
    </Card>
  );
}
