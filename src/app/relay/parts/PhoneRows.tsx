import { Archive, Handshake } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelf } from '../../shell/session';
import { Row } from '../../ui/List';
import { t } from './text';

export default function PhoneRows(): ReactNode {
  const { server } = useSelf();
  return (
    <>
      <Row href="/backup" icon={Archive} title={t('backup')} />
      {!server && <Row href="/peers" icon={Handshake} title={t('peers')} />}
    </>
  );
}
