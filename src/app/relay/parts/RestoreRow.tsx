import { ArchiveRestore } from 'lucide-react';
import type { ReactNode } from 'react';
import { Row } from '../../ui/List';
import { t } from './text';

export default function RestoreRow(): ReactNode {
  return <Row href="/backup" icon={ArchiveRestore} title={t('restore')} />;
}
