import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './row-text';

export default function MoreRow(): ReactNode {
  return <Row icon={GraduationCap} title={t('title')} href="/drills" />;
}
