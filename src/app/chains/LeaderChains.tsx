import { ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredActivation } from '../../device/read';
import { readDirectory } from '../directory/read';
import { useLive } from '../shell/useLive';
import { List, Row } from '../ui/List';
import NextCalls from './NextCalls';
import { t } from './text';

function OwnChains(): ReactNode {
  const chains = useLive((phone) => readDirectory(phone), [])?.chains ?? [];
  const [first] = chains;
  if (!first) return null;
  return (
    <List>
      <Row
        icon={ListOrdered}
        title={t('mine')}
        detail={chains.map(({ name }) => name).join(', ')}
        href={chains.length === 1 ? `/chains/${first.id}` : '/chains'}
      />
    </List>
  );
}

export default function LeaderChains({ activation }: { activation?: StoredActivation }): ReactNode {
  return activation ? <NextCalls activation={activation} /> : <OwnChains />;
}
