import type { ReactNode } from 'react';
import type { StoredActivation } from '../../device/read';
import { Disclosure } from '../ui/Disclosure';
import { List } from '../ui/List';
import { AlertRow } from './AlertRow';
import { nameIn } from './heading';
import { t } from './text';

/** The way to the unit's other open alerts, above the one on screen so that none is forgotten. */
export default function OtherAlerts({ others }: { others: StoredActivation[] }): ReactNode {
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
