import { type ReactNode, useEffect } from 'react';
import type { Walk } from '../../core/directory/walk';
import { Notice } from '../ui/Notice';
import { t } from './text';
import { stepName } from './way-words';

const BUZZ = [300, 100, 300, 100, 300];

/** Who has not been told: loud once the chain has nothing left to try, and a warning for its empty steps. */
export function Ending({ walk }: { walk: Walk }): ReactNode {
  const { chain, steps, state } = walk;
  const isLoud = state === 'exhausted';
  useEffect(() => {
    if (isLoud && 'vibrate' in navigator) navigator.vibrate(BUZZ);
  }, [isLoud]);

  const missed = steps.filter((step) => step.state === 'exhausted' || step.state === 'empty');
  const names = missed.map(stepName).join(', ');
  if (isLoud) {
    return (
      <Notice tone="error" title={t('ending.exhausted', { chain: chain.name })}>
        {missed.length > 0 && t('ending.missed', { names })} {t('ending.advice')}
      </Notice>
    );
  }
  if (state === 'open') return null;
  return missed.length > 0 ? (
    <Notice tone="warning" title={t('ending.withGaps', { chain: chain.name })}>
      {t('ending.missed', { names })}
    </Notice>
  ) : (
    <Notice tone="good" title={t('ending.complete', { chain: chain.name })} />
  );
}
