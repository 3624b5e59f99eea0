import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './text';

export default function HelpRow(): ReactNode {
  return <Row href="/help" icon={CircleHelp} title={t('title')} detail={t('detail')} />;
}
