import { Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './text';

export default function IssueRow(): ReactNode {
  return <Row icon={Send} title={t('title')} detail={t('rowDetail')} href="/issue" />;
}
