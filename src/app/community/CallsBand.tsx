import './community.css';
import { ChevronRight, Hand } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link, useLocation } from 'wouter';
import { openCalls } from '../../core/community/calls';
import { outgoing } from '../../core/protocols/scripts';
import { useSelf } from '../shell/session';
import { useClock } from '../shell/useNow';
import { headingOf } from './describe';
import { useReports } from './read';
import { t } from './text';

/** Above every screen of staff while a call is open, since one may come with no alert, or in the middle of a step. */
export default function CallsBand(): ReactNode {
  const { key } = useSelf();
  const [path] = useLocation();
  const calls = openCalls(useReports() ?? [], useClock(60).trusted);
  const newest = calls.findLast(({ report }) => report.author !== key)?.report.id;
  const count = calls.length;
  useEffect(() => {
    if (newest && 'vibrate' in navigator) navigator.vibrate([400, 200, 400]);
  }, [newest]);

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
