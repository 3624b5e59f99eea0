import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { useValue } from '../ui/value';
import { pushState } from './state';
import { t } from './text';

export default function MoreRow(): ReactNode {
  return <Row href="/more/push" icon={Bell} title={t('title')} detail={t(`state.${useValue(pushState)}`)} />;
}
