import type { ReactNode } from 'react';
import type { StoredActivation } from '../../device/read';
import { Disclosure } from '../ui/Disclosure';
import { List } from '../ui/List';
import { AlertRow } from './AlertRow';
import { nameIn } from './heading';
import { t } from './text';
import type { Attention } from './useAttention';

/** The way to the unit's other open alerts, above the one on screen so that none is forgotten. */
export function OtherAlerts({
  shown,
  attention,
}: {
  shown: StoredActivation;
  attention: Attention;
}): ReactNode {
  const others = attention.open.filter((each) => each.current.alert.id !== shown.current.alert.id);
  if (others.length === 0) return null;
  const waiting = others.filter(({ receipt }) => !receipt).length;
  const title = [
    t('others', { count: others.length }),
    waiting > 0 && t('othersWaiting', { count: waiting }),
  ];
  return (
    <Disclosure title={title.filter(Boolean).join(' · ')}>
      <List>
        {others.map((other) => (
          <AlertRow
            key={other.current.alert.id}
            situation={other}
            href={`/alert/${nameIn(other)}`}
            detail={!other.receipt && t('unconfirmed')}
          />
        ))}
      </List>
    </Disclosure>
  );
}
