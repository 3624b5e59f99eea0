import { Monitor } from 'lucide-react';
import type { ReactNode } from 'react';
import { statusOf } from '../../core/activations/attention';
import { useLive } from '../shell/useLive';
import { useClock } from '../shell/useNow';
import { Row } from '../ui/List';
import { IssuedRow } from './IssuedRow';
import { readIssued } from './read';
import { t } from './text';

const SHOWN = 3;

/** On an operator's Ahora: what is in force below them, which need not cover their own unit. */
export default function NowRows(): ReactNode {
  const { trusted: now } = useClock(60);
  const issued = useLive((phone) => readIssued(phone, 'current'), []) ?? [];
  const live = issued.filter((each) => statusOf(each, now) === 'live');
  return (
    <>
      {live.slice(0, SHOWN).map((each) => (
        <IssuedRow key={each.thread.id} issued={each} counted />
      ))}
      {live.length > SHOWN && (
        <Row icon={Monitor} title={t('more', { count: live.length - SHOWN })} href="/issue" />
      )}
    </>
  );
}
