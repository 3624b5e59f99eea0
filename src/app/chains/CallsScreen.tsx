import { ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { StoredActivation } from '../../device/read';
import { AlertBand } from '../alert/AlertBand';
import { nameIn } from '../alert/heading';
import { NamedActivation } from '../alert/NamedActivation';
import { Empty } from '../ui/Empty';
import { Screen } from '../ui/Screen';
import { t } from './text';
import { useWalks } from './useWalks';
import { Walker } from './Walker';

function Calls({ activation }: { activation: StoredActivation }): ReactNode {
  const asked = useSearchParams()[0].get('chain');
  const found = useWalks(activation);
  if (!found) return null;
  // A stranger's word is not passed on.
  const walks = activation.thread.verified ? found.walks : [];
  const walk = walks.find(({ chain }) => chain.id === asked) ?? walks[0];
  return (
    <>
      <AlertBand mode={activation.thread.mode} />
      {walk ? (
        <Walker key={walk.chain.id} activation={activation} walk={walk} {...found} />
      ) : (
        <Screen title={t('title')} back={`/alert/${nameIn(activation)}`}>
          <Empty icon={ListOrdered} title={t('walk.none')} />
        </Screen>
      )}
    </>
  );
}

export default function CallsScreen(): ReactNode {
  return <NamedActivation>{(activation) => <Calls activation={activation} />}</NamedActivation>;
}
