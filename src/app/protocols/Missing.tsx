import { BookOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePacks } from '../shell/session';
import { Empty } from '../ui/Empty';
import { Screen } from '../ui/Screen';
import { t } from './text';

/** The packs have yet to arrive, or the address names something that is in none. */
export function Missing(): ReactNode {
  const why = usePacks().length === 0 ? 'loading' : 'unknown';
  return (
    <Screen title={t('title')} back={why === 'loading' ? '/' : '/protocols'}>
      <Empty icon={BookOpen} title={t(`${why}.title`)}>
        {t(`${why}.advice`)}
      </Empty>
    </Screen>
  );
}
