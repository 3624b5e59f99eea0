import { FileBadge, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredActivation } from '../../../device/read';
import { nameIn } from '../../alert/heading';
import { Row } from '../../ui/List';
import { t } from './text';

export default function LogRows({ activation }: { activation: StoredActivation }): ReactNode {
  const name = nameIn(activation);
  return (
    <>
      <Row href={`/send?alert=${name}`} icon={QrCode} title={t('log')} />
      <Row href={`/export/${name}`} icon={FileBadge} title={t('export')} />
    </>
  );
}
