import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './text';

export default function GuideRow(): ReactNode {
  return <Row href="/guide" icon={Footprints} title={t('title')} detail={t('detail')} />;
}
