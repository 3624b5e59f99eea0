import type { ReactNode } from 'react';
import { lastProtocol } from '../../../core/alerts/choices';
import { aftermathOf } from '../../../core/bulletins/waiting';
import type { Protocol } from '../../../core/protocols/lookup';
import type { StoredActivation } from '../../../device/read';
import { useSelf } from '../../shell/session';
import { useClock } from '../../shell/useNow';
import { Notice } from '../../ui/Notice';
import { formatMoment } from '../heading';
import { t } from './text';

/** Who will hear of a cancellation or an order to return, and what the protocol still asks first. It refuses nothing. */
export function ReturnAdvice({
  activation,
  chosen,
}: {
  activation: StoredActivation;
  chosen: Protocol;
}): ReactNode {
  const { zone } = useSelf().unit;
  const { trusted: now } = useClock(15);
  const { pack, procedure } = chosen;
  if (procedure.id === pack.aftermath?.cancellation) return <Notice>{t('wait.leaders')}</Notice>;
  if (procedure.id !== pack.aftermath?.return) return null;

  const standing = lastProtocol(activation, [pack]);
  const state = standing && aftermathOf(standing, activation, now);
  if (state?.phase === 'return') return <Notice>{t('return.detail')}</Notice>;
  return (
    <Notice tone="warning" title={t('return.early')}>
      {state?.phase === 'wait'
        ? t('return.waiting', { time: formatMoment(state.waitEnds, now, zone) })
        : t(state ? 'return.unassessed' : 'return.uncancelled')}{' '}
      {t('return.detail')}
    </Notice>
  );
}
