import { Megaphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../ui/List';
import { t } from './text';

export default function MenuRow(): ReactNode {
  return <Row href="/loudspeaker" icon={Megaphone} title={t('title')} detail={t('detail')} />;
}
