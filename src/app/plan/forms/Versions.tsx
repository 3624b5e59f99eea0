import type { ReactNode } from 'react';
import type { RecordOf } from '../../../core/records/record';
import { useSelf } from '../../shell/session';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { Tag } from '../../ui/Tag';
import { byline } from '../names';
import { t } from '../text';

/** For the end of a row, if any of these things was edited on two phones at once. */
export function conflictTag(...things: { versions: readonly unknown[] }[]): ReactNode {
  return things.some(({ versions }) => versions.length > 1) && <Tag tone="warning">{t('conflict.tag')}</Tag>;
}

export function Versions<R extends RecordOf>({
  versions,
  onShow,
}: {
  versions: readonly R[];
  onShow: (version: R) => void;
}): ReactNode {
  const self = useSelf();
  if (versions.length < 2) return null;
  const buttons = versions.map((version, place) => (
    <Button key={version.id} onClick={() => onShow(version)}>
      {t('conflict.show', { number: place + 1, byline: byline(version, self) })}
    </Button>
  ));
  return (
    <Notice tone="warning" title={t('conflict.title')} action={buttons}>
      {t('conflict.how')}
    </Notice>
  );
}
