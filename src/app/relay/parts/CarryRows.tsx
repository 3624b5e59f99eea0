import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../../ui/List';
import ReceiveRow from './ReceiveRow';
import { t } from './text';

export default function CarryRows(): ReactNode {
  return (
    <>
      <ReceiveRow />
      <Row href="/send" icon={Footprints} title={t('send')} detail={t('sendDetail')} />
    </>
  );
}
