import { Smartphone } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { UnitId } from '../../../core/records/ids';
import { reachOf } from '../../../core/room/reach';
import { useSelf } from '../../shell/session';
import { Notice } from '../../ui/Notice';
import { t } from './text';

const NAMED = 8;

export function someNames(names: string[]): string {
  const first = names.slice(0, NAMED).join(', ');
  return names.length > NAMED ? t('reach.andMore', { names: first, more: names.length - NAMED }) : first;
}

/** How many units and phones an alert is addressed to, and which units will need a call. */
export function ReachSummary({ to, isPublic }: { to: UnitId[]; isPublic: boolean }): ReactNode {
  const { roster, server } = useSelf();
  const { units, staff, leaders, phoneless } = useMemo(
    () => reachOf(roster, to, isPublic),
    [roster, to, isPublic],
  );
  if (to.length === 0) return null;
  const phones = [
    t('reach.staff', { count: staff }),
    isPublic ? t('reach.leaders', { count: leaders }) : t('reach.reserved'),
  ];
  return (
    <>
      <Notice icon={Smartphone} title={t('reach.title', { count: units })}>
        {phones.join(' · ')}
      </Notice>
      {phoneless.length > 0 && (
        <Notice tone="warning" title={t('reach.phoneless', { count: phoneless.length })}>
          {someNames(phoneless.map(({ name }) => name))}
        </Notice>
      )}
      {!server && <Notice tone="warning">{t('reach.noServer')}</Notice>}
    </>
  );
}
