import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../../ui/Empty';
import { Screen } from '../../ui/Screen';
import { t } from '../text';

export function Gone({ back }: { back: string }): ReactNode {
  return (
    <Screen title={t('gone.title')} back={back}>
      <Empty icon={SearchX} title={t('gone.why')} />
    </Screen>
  );
}
