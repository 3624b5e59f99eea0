import type { ReactNode } from 'react';
import { ButtonLink } from '../ui/Button';
import { Screen } from '../ui/Screen';
import { t } from './text';

export default function Unavailable(): ReactNode {
  return (
    <Screen title={t('unavailable.title')}>
      <p>{t('unavailable.advice')}</p>
      <ButtonLink href="/" variant="primary">
        {t('unavailable.home')}
      </ButtonLink>
    </Screen>
  );
}
