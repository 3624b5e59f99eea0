import { Rss } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../../ui/List';
import { t } from './text';

export default function MoreRow(): ReactNode {
  return <Row href="/admin/feeds" icon={Rss} title={t('title')} detail={t('purpose')} />;
}
