import type { ReactNode } from 'react';
import type { StoredActivation } from '../../../device/read';
import { List } from '../../ui/List';
import ForwardRow from './ForwardRow';

export default function LeaderForward({ activation }: { activation?: StoredActivation }): ReactNode {
  return (
    activation && (
      <List>
        <ForwardRow activation={activation} />
      </List>
    )
  );
}
