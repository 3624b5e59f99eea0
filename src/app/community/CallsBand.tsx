import './community.css';
import { ChevronRight, Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { openCalls } from '../../core/community/calls';
import { outgoing } from '../../core/protocols/scripts';
import { useClock } from '../shell/useNow';
import { headingOf } from './describe';
import { useReports } from './read';
import { t } from './text';
import { useCallSound } from './useCallSound';

/** Above every screen of staff while a call is open, since one may come with no alert, or in the middle of a step. */
export default function CallsBand(): ReactNode {
  const [path] = useLocation();
  const { trusted } = useClock(60);
  const calls = openCalls(useReports() ?? [], trusted);
  const count = calls.length;
  useCallSound(calls, trusted);

  const report = calls[0]?.report;
  if (!report || path === '/community') return null;
  return (
    <div role="alert" className="no-print">
      <Link className="community-band" href="/community">
        <Hand />
        <span>{outgoing(headingOf(report), report.mode)}</span>
        {count > 1 && <small>{t('others', { count: count - 1 })}</small>}
        <ChevronRight />
      </Link>
    </div>
  );
}
