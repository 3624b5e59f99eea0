import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './text';

export default function ReportsRow(): ReactNode {
  return <Row href="/community" icon={Users} title={t('title')} detail={t('list.detail')} />;
}
