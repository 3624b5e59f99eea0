import { QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredActivation } from '../../../device/read';
import { nameIn } from '../../alert/heading';
import { Row } from '../../ui/List';
import { t } from './text';

export default function ForwardRow({ activation }: { activation: StoredActivation }): ReactNode {
  return <Row href={`/send/alert/${nameIn(activation)}`} icon={QrCode} title={t('forward')} />;
}
