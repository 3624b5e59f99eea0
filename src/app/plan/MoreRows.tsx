import { ClipboardList, Map as MapIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelf } from '../shell/session';
import { Row } from '../ui/List';
import { t } from './alert-text';

export default function MoreRows(): ReactNode {
  const { role } = useSelf();
  return (
    <>
      {role !== 'leader' && (
        <Row href="/plan" icon={ClipboardList} title={t('plan')} detail={t('planDetail')} />
      )}
      <Row href="/map" icon={MapIcon} title={t('map')} />
    </>
  );
}
