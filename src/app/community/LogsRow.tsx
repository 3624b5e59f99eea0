import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { writtenAt } from '../../core/records/record';
import { formatDateTime } from '../../core/time/zoned';
import type { Slots } from '../shell/manifest';
import { useSelf } from '../shell/session';
import { List, Row } from '../ui/List';
import { headingOf } from './describe';
import { useReports } from './read';
import { t } from './text';

/** A personal alert belongs to no activation, so the Bitácora reaches it from here. */
export default function LogsRow({ mode }: Slots['logs']): ReactNode {
  const { zone } = useSelf().unit;
  const last = useReports()?.find(({ report, withdrawn }) => report.mode === mode && !withdrawn)?.report;
  const detail = last
    ? t('list.last', { heading: headingOf(last), time: formatDateTime(writtenAt(last), zone) })
    : t('list.detail');
  return (
    <List>
      <Row href={`/community?mode=${mode}`} icon={Users} title={t('title')} detail={detail} />
    </List>
  );
}
