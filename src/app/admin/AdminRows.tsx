import { FilePen, Network, ShieldQuestion, Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { heldReply, packsReply } from '../../core/sync/admin';
import { Row } from '../ui/List';
import { Tag } from '../ui/Tag';
import { useFetched } from './requests';
import { t } from './text';

export default function AdminRows(): ReactNode {
  const count = useFetched('held', heldReply).value?.held.length ?? 0;
  const isOutdated = useFetched('packs', packsReply).value?.corrections.some(({ outdated }) => outdated);
  return (
    <>
      <Row href="/admin/units" icon={Network} title={t('units.title')} detail={t('units.purpose')} />
      <Row href="/admin/devices" icon={Smartphone} title={t('devices.title')} detail={t('devices.purpose')} />
      <Row
        href="/admin/held"
        icon={ShieldQuestion}
        title={t('held.title')}
        end={count > 0 && <Tag tone="warning">{t('held.waiting', { count })}</Tag>}
      />
      <Row
        href="/admin/packs"
        icon={FilePen}
        title={t('packs.title')}
        end={isOutdated && <Tag tone="warning">{t('packs.review')}</Tag>}
      />
    </>
  );
}
