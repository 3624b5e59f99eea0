import type { ReactNode } from 'react';
import { Button, ButtonLink } from '../ui/Button';
import { Screen } from '../ui/Screen';
import { t } from './text';

/** Shown in place of the welcome, which would suggest that the data is gone. */
export default function Broken(): ReactNode {
  return (
    <Screen title={t('broken.title')}>
      <p>{t('broken.advice')}</p>
      <ButtonLink href="/protocols" variant="primary">
        {t('crash.protocols')}
      </ButtonLink>
      <Button onClick={() => location.reload()}>{t('crash.reload')}</Button>
    </Screen>
  );
}
