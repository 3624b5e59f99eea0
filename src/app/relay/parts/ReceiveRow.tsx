import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../../ui/List';
import { t } from './text';

export default function ReceiveRow(): ReactNode {
  return <Row href="/receive" icon={Inbox} title={t('receive')} detail={t('receiveDetail')} />;
}
