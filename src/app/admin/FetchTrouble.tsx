import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import type { Fetched } from './requests';
import { t } from './text';

/** Says what is missing from the screen, and why, when its request has failed. */
export function FetchTrouble({ of, missing }: { of: Fetched<unknown>; missing: string }): ReactNode {
  if (!of.error) return null;
  return (
    <Notice tone="warning" title={missing} action={<Button onClick={of.reload}>{t('retry')}</Button>}>
      {of.error}
    </Notice>
  );
}
