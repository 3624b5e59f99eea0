import type { ReactNode } from 'react';
import { isRecent } from '../../../core/sources/advice';
import { Lazy } from '../../shell/Lazy';
import { useLive } from '../../shell/useLive';
import { useClock } from '../../shell/useNow';
import { readAdvice } from '../read-advice';

const MOST = 3;

/** On most days there is no bulletin, and Ahora then loads nothing more. */
const row = () => import('./AdviceRow');

export default function RecentRows(): ReactNode {
  const { trusted: now } = useClock(60);
  return useLive(readAdvice, [])
    ?.filter(({ sent, record }) => record.mode !== 'test' && isRecent(sent, now))
    .slice(0, MOST)
    .map((advice) => <Lazy key={advice.event} load={row} props={{ advice }} />);
}
