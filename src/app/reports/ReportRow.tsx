import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { revisionOf } from '../../core/alerts/thread';
import type { StoredBoard } from '../../device/board';
import { Row } from '../ui/List';
import { t } from './text';

export default function ReportRow({ board: { situation, phases } }: { board: StoredBoard }): ReactNode {
  // After a cancellation, what there is to judge is the level before it.
  const live = [...phases, situation.current].findLast(({ alert }) => !alert.body.ends);
  const href = `/report/${revisionOf((live ?? situation.current).alert)}`;
  return <Row icon={ClipboardList} title={t('title')} detail={t('about')} href={href} />;
}
