import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../ui/Empty';
import { Screen } from '../ui/Screen';
import { t } from './text';

/** For a link to a contact or a chain that is not, or is no longer, on this phone. */
export function Missing({ back }: { back: string }): ReactNode {
  return (
    <Screen title={t('title')} back={back}>
      <Empty icon={SearchX} title={t('missing.title')}>
        {t('missing.why')}
      </Empty>
    </Screen>
  );
}
