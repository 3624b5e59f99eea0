import type { ReactNode } from 'react';
import { PAUSES } from '../../core/community/interval';
import { MINUTE, type Seconds } from '../../core/time/zoned';
import { Select } from '../ui/Field';
import { Failure } from '../ui/Notice';
import { t } from './text';
import type { Pause } from './usePause';

const lengthOf = (seconds: Seconds): string =>
  seconds % MINUTE ? t('pause.seconds', { count: seconds }) : t('pause.minutes', { count: seconds / MINUTE });

export function PauseField({ seconds, scope, conflict, choose }: Pause): ReactNode {
  const choices = [...new Set([...PAUSES, seconds])].sort((a, b) => a - b);
  return (
    <>
      <Select
        label={t('pause.label')}
        hint={t(conflict ? 'pause.conflict' : `pause.${scope}`)}
        disabled={scope === 'fixed'}
        options={choices.map((each) => ({ value: String(each), label: lengthOf(each) }))}
        value={String(seconds)}
        onChange={(value) => choose.run(Number(value))}
      />
      <Failure of={choose} />
    </>
  );
}
